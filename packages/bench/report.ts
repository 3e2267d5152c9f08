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

/** The results of one case: goals, and tables in Markdown. */
export interface Report {
  goals: Goal[]
  tables: string[]
  /** The table for the README. */
  headline?: string
  /** Median times in ms, by change and then by library. */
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

/** Targets guide work on the project, so the terminal shows them and the manual does not. */
export function formatReport({ goals, tables }: Report, showsTargets: boolean): string {
  const rows = goals.map(({ measure, value, bound, isFloor, unit = '', detail }) => {
    const target = [
      `${isFloor ? '≥' : '≤'} ${Number(bound.toPrecision(3))}${unit}`,
      (isFloor ? value >= bound : value <= bound) ? 'yes' : '**no**',
    ]
    return [measure, `${round(value)}${unit}`, detail, ...(showsTargets ? target : [])]
  })
  const head = ['Measure', 'Result', 'From', ...(showsTargets ? ['Goal', 'Met'] : [])]
  return [...tables, markdownTable(head, rows)].join('\n\n')
}
