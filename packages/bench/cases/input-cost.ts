import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Cost } from '../input-cost/measure.js'
import { markdownTable, round, type Report } from '../report.js'

const HEAP_MB = 256
const MAX_GROWTH = 15

const growth = ([small, large]: [number, number]): number => large / small

/** Gives each path that reads user input 1 and 10 times the size. A quadratic one would cost 100 times as much. */
export async function inputCost({ report }: { report: Report }): Promise<void> {
  const child = fork(new URL('../input-cost/measure.ts', import.meta.url), {
    execArgv: [...process.execArgv, '--expose-gc', `--max-old-space-size=${HEAP_MB}`],
  })
  const costs: Cost[] = []
  child.on('message', (cost) => costs.push(cost as Cost))
  const [code] = (await once(child, 'close')) as [number | null]
  if (code !== 0) throw new Error(`The path after "${costs.at(-1)?.name}" failed, or ran out of memory.`)

  for (const [what, figure] of [
    ['Time', 'milliseconds'],
    ['Response size', 'responseLengths'],
  ] as const) {
    const worst = costs.reduce((a, b) => (growth(b[figure]) > growth(a[figure]) ? b : a))
    report.goals.push({
      measure: `${what} for ten times the input, worst of ${costs.length} paths, in a ${HEAP_MB} MB heap`,
      value: growth(worst[figure]),
      bound: MAX_GROWTH,
      unit: '×',
      detail: worst.name,
    })
  }
  const rows = costs.map(({ name, milliseconds, responseLengths }) => [
    name,
    ...milliseconds.map(round),
    `${round(growth(milliseconds))}×`,
    `${round(growth(responseLengths))}×`,
  ])
  report.tables.push(markdownTable(['Input', '1× (ms)', '10× (ms)', 'Time', 'Response size'], rows))
}
