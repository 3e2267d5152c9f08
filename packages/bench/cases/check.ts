import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { median, spread } from '../report.js'
import type { Bench } from '../tab.js'

const RUNS = 3
const root = fileURLToPath(new URL('../../..', import.meta.url))
const require = createRequire(import.meta.url)

/** The command line of the compiler that `livue check` uses here. */
const tsc = createRequire(require.resolve('@typescript/typescript6')).resolve('@typescript/old/lib/tsc.js')

function secondsOf(...args: string[]): number {
  const start = performance.now()
  execFileSync(process.execPath, [...args, '--project', 'playground'], { cwd: root })
  return (performance.now() - start) / 1000
}

/** `livue check` on the playground, against the same compiler with no views checked. Each run is a new process. */
export function check({ report }: Pick<Bench, 'report'>): void {
  const [withViews, without] = [[] as number[], [] as number[]]
  for (let run = 0; run < RUNS; run++) {
    withViews.push(secondsOf('packages/cli/livue.js', 'check'))
    without.push(secondsOf(tsc))
  }
  report.goals.push({
    measure: '`livue check` of the playground, against `tsc` 6',
    value: median(withViews) / median(without),
    bound: 2,
    unit: '×',
    detail: `${spread(withViews)} s; tsc ${spread(without)} s`,
  })
}
