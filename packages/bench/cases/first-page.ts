import type { FirstPageTimes } from '../first-page-times.js'
import { forkBuilt } from '../fork-built.js'
import { median, spread } from '../report.js'
import type { Bench } from '../tab.js'

/** From a request for a page with the table to its `Response`, against what a Vue server does for the same rows. */
export async function firstPage({ report }: Bench): Promise<void> {
  const { ours, vue } = await new Promise<FirstPageTimes>((resolve, reject) => {
    forkBuilt(new URL('../first-page-times.ts', import.meta.url))
      .once('message', resolve)
      .once('close', (code) => reject(new Error(`The measuring process ended with code ${code}.`)))
  })
  report.goals.push({
    measure:
      "CPU for a first page of the table, against Vue's `renderToString` plus `JSON.stringify` of the rows",
    // Turn by turn, as the machine's speed drifts.
    value: median(ours.map((time, turn) => time / (vue[turn] as number))),
    bound: 2,
    unit: '×',
    detail: `${spread(ours)} ms; Vue ${spread(vue)} ms`,
  })
}
