/** A measured figure, usually a ratio, and its target. */
export interface Goal {
  measure: string
  value: number
  bound: number
  isFloor?: boolean
  unit?: string
  /** The measurements behind the figure. */
  detail: string
}

/** The results of the benchmark cases: goals, and tables in Markdown. */
export interface Report {
  goals: Goal[]
  tables: string[]
  /** Median script times in ms, by change and then by library. */
  chart: Record<string, Record<string, number>>
}

function quantile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)] ?? NaN
}

export const median = (samples: number[]): number => quantile(samples, 0.5)

export const round = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 1 ? 3 : 2)

/** The median and the interquartile range. */
export const spread = (samples: number[]): string =>
  `${round(median(samples))} (${round(quantile(samples, 0.25))}–${round(quantile(samples, 0.75))})`

export function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function formatReport({ goals, tables }: Report): string {
  const rows = goals.map(({ measure, value, bound, isFloor, unit = '', detail }) => [
    measure,
    `${round(value)}${unit}`,
    `${isFloor ? '≥' : '≤'} ${Number(bound.toPrecision(3))}${unit}`,
    (isFloor ? value >= bound : value <= bound) ? 'yes' : '**no**',
    detail,
  ])
  return [markdownTable(['Measure', 'Result', 'Goal', 'Met', 'From'], rows), ...tables].join('\n\n')
}
