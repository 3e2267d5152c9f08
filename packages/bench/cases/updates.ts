import { markdownTable, median, round, spread } from '../report.js'
import type { Change } from '../rows.js'
import { MORPHERS, type Peer } from '../site.js'
import { openTab, sample, type Bench, type Sample } from '../tab.js'
import { tableHtml } from '../views.js'

/** The first kind of change also has to warm up the engine for the others. */
const WARM_UP = { first: 12, later: 3 }
const SAMPLES = Number(process.env.BENCH_SAMPLES ?? 15)
/** These take two thirds of a turn's time, so they sit out two turns in three. */
const SLOW: Peer[] = ['idiomorph', 'alpine', 'baseline']

const NAMES: Record<Peer, string> = {
  livue: 'LiVue',
  vue: 'Hand-written Vue',
  morphdom: 'morphdom',
  idiomorph: 'idiomorph',
  alpine: 'Alpine morph',
  plain: 'LiVue, plain HTML',
  baseline: 'Compiling baseline',
}
const CHANGES = {
  change: 'Change one row',
  swap: 'Swap two rows',
  remove: 'Remove one row',
  tenth: 'Every tenth row',
  replace: 'Replace all rows',
}
type Timed = keyof typeof CHANGES

/** Times changes to a table of 1,000 rows in each library. The libraries alternate after every sample. */
export async function updates({ browser, site, report }: Bench): Promise<void> {
  const peers = Object.keys(NAMES) as Peer[]
  const tabs = []
  for (const peer of peers) {
    const { rows, url } = site.table(peer, 1000)
    tabs.push({ peer, rows, page: await openTab(browser, url) })
  }
  const tableBytes = tableHtml(tabs[0]?.rows.all ?? []).length

  const taken = new Map<string, Sample[]>()
  const changes = Object.keys(CHANGES) as Timed[]
  for (const change of changes) {
    const warmUp = change === changes[0] ? WARM_UP.first : WARM_UP.later
    for (let turn = 0; turn < warmUp + SAMPLES; turn++) {
      // The order rotates, so that no library always follows the same one.
      for (const { peer, rows, page } of [
        ...tabs.slice(turn % tabs.length),
        ...tabs.slice(0, turn % tabs.length),
      ]) {
        if (SLOW.includes(peer) && turn % 3 !== 0) continue
        const result = await sample(page, rows, change)
        if (turn >= warmUp) taken.set(change + peer, [...(taken.get(change + peer) ?? []), result])
        if (change === 'remove') await sample(page, rows, 'refill')
      }
    }
  }
  for (const { page } of tabs) await page.close()

  const all = (change: Change, peer: Peer, kind: keyof Sample = 'script'): number[] =>
    taken.get(change + peer)?.map((one) => one[kind]) ?? []
  const compare = (
    measure: string,
    change: Timed,
    against: readonly Peer[],
    bound: number,
    ours: Peer = 'livue',
    kind: keyof Sample = 'script',
  ): void => {
    const time = (peer: Peer): number => median(all(change, peer, kind))
    const [best = 'baseline'] = against.toSorted((a, b) => time(a) - time(b))
    report.goals.push({
      measure,
      value: time(ours) / time(best),
      bound,
      unit: '×',
      detail: `${round(time(ours))} ms; ${NAMES[best]} ${round(time(best))} ms`,
    })
  }
  for (const change of ['change', 'swap', 'remove'] as const) {
    compare(`${CHANGES[change]}, against the fastest morph`, change, MORPHERS, 0.1)
    compare(`${CHANGES[change]}, against hand-written Vue`, change, ['vue'], 1)
  }
  compare('Every tenth row, against the fastest morph', 'tenth', MORPHERS, 0.25)
  compare(
    'Replace all rows, against the fastest of any kind',
    'replace',
    [...MORPHERS, 'vue', 'baseline'],
    1.25,
  )
  compare('Click to DOM for one row, against morphdom', 'change', ['morphdom'], 0.5, 'livue', 'click')
  compare('Plain HTML, one row, against the compiling baseline', 'change', ['baseline'], 1 / 3, 'plain')
  const bytes = median(all('change', 'livue', 'bytes'))
  report.goals.push({
    measure: "Request and reply for one row, as a share of the table's HTML",
    value: (100 * bytes) / tableBytes,
    bound: 4,
    unit: '%',
    detail: `${round(bytes)} of ${round(tableBytes)} bytes`,
  })

  for (const [kind, title] of [
    ['script', 'Script time, ms'],
    ['layout', 'With layout, ms'],
  ] as const) {
    const rows = peers.map((peer) => [
      NAMES[peer],
      ...changes.map((change) => spread(all(change, peer, kind))),
    ])
    report.tables.push(markdownTable([title, ...Object.values(CHANGES)], rows))
  }
}
