import { measureTicks, measureUpdates, measureVisits } from '../orders/measure.js'
import type { Setting, Turns, UpdateSamples, Visit } from '../orders/measure.js'
import { CHANGES, Orders, type OrderChange } from '../orders/orders.js'
import { LIBRARIES, startOrderSite, type Library } from '../orders/site.js'
import { markdownTable, median, round, spread, type Report } from '../report.js'
import type { Bench, Sample } from '../tab.js'

const kept = Number(process.env.BENCH_SAMPLES ?? 23)
const TURNS: Turns = { warmUp: 4, kept }
/** For samples that take a second or more. */
const FEW_TURNS: Turns = { warmUp: 1, kept: Math.ceil(kept / 8) }

const ALL = Object.keys(LIBRARIES) as Library[]
const changes = Object.keys(CHANGES) as OrderChange[]

/** The most that request and reply may be, in percent of the rows' JSON. */
const BYTE_GOALS: Record<OrderChange, number> = { cell: 2, tenth: 12, every: 12, sort: 8, replace: 80 }
const CLICK_GOALS: [OrderChange, against: Library, bound: number][] = [
  ['cell', 'vapor', 1],
  ['tenth', 'vapor', 1.2],
  ['every', 'vue', 1],
  ['replace', 'vue', 1.15],
]

async function withSite(
  { browser }: Bench,
  isCompressed: boolean,
  work: (setting: Setting) => Promise<void>,
): Promise<void> {
  const site = await startOrderSite(isCompressed)
  try {
    await work({ browser, site })
  } finally {
    site.close()
  }
}

function timesTable(title: string, libraries: Library[], samples: UpdateSamples, kind: keyof Sample): string {
  return markdownTable(
    [title, ...Object.values(CHANGES)],
    libraries.map((library) => [
      LIBRARIES[library],
      ...changes.map((change) => spread(samples(change, library, kind))),
    ]),
  )
}

function compare(
  report: Report,
  measure: string,
  bound: number,
  [ours = [], theirs = []]: number[][],
  against: Library,
): void {
  report.goals.push({
    measure: `${measure}, against ${LIBRARIES[against]}`,
    value: median(ours) / median(theirs),
    bound,
    unit: '×',
    detail: `${spread(ours)} ms; ${spread(theirs)} ms`,
  })
}

function reportBytes(report: Report, samples: UpdateSamples): void {
  const json = JSON.stringify(new Orders(1000).all).length
  for (const change of changes) {
    const bytes = median(samples(change, 'livue', 'bytes'))
    report.goals.push({
      measure: `${CHANGES[change]}: request and reply, as a share of the rows' JSON`,
      value: (100 * bytes) / json,
      bound: BYTE_GOALS[change],
      unit: '%',
      detail: `${round(bytes / 1000)} of ${round(json / 1000)} kB`,
    })
  }
}

/** The README's table: click to DOM with layout, against whichever peer is the fastest at each change. */
function headline(samples: UpdateSamples): string {
  const rows = changes.map((change) => {
    const time = (library: Library): number => median(samples(change, library, 'clickToLayout'))
    const [best = 'vue'] = ALL.filter((library) => library !== 'livue').sort((a, b) => time(a) - time(b))
    return [CHANGES[change], `${round(time('livue') / time(best))}×`, LIBRARIES[best]]
  })
  return markdownTable(['Change', "LiVue's time", 'Against the fastest peer'], rows)
}

const timesOf = (visits: Visit[][], until: keyof Visit = 'interactive'): number[][] =>
  visits.map((all) => all.map((one) => one[until]))

/** The main benchmark: a table of 1,000 orders, beside hand-written Vue and the morphing libraries. */
export async function table(bench: Bench): Promise<void> {
  const { report } = bench
  // Over loopback, compression would only add to the time of the libraries that send the most.
  await withSite(bench, false, async (setting) => {
    const isSlow = (library: Library): boolean => library === 'idiomorph' || library === 'alpine'
    const samples = await measureUpdates(setting, ALL, (library) => (isSlow(library) ? FEW_TURNS : TURNS))
    for (const [change, against, bound] of CLICK_GOALS) {
      const times = [samples(change, 'livue', 'click'), samples(change, against, 'click')]
      compare(report, `${CHANGES[change]}: click to DOM`, bound, times, against)
    }
    reportBytes(report, samples)
    report.tables.push(
      timesTable('Click to DOM, ms', ALL, samples, 'click'),
      timesTable('With layout, ms', ALL, samples, 'clickToLayout'),
    )
    report.headline = headline(samples)
    for (const change of changes) {
      report.chart[CHANGES[change]] = Object.fromEntries(
        ALL.map((library) => [LIBRARIES[library], median(samples(change, library, 'clickToLayout'))]),
      )
    }
    const ticks = await measureTicks(setting, ['livue', 'vue'], { warmUp: 10, kept })
    compare(report, 'Ticking one checkbox: script time', 0.6, ticks, 'vue')
  })
  await withSite(bench, true, async (setting) => {
    const visits = await measureVisits(setting, ['livue', 'vue'], { warmUp: 2, kept })
    compare(report, 'First visit: time to interactive', 1.15, timesOf(visits), 'vue')
    compare(
      report,
      'First visit: time until the script has started the table',
      1.15,
      timesOf(visits, 'started'),
      'vue',
    )
    const [ours = 0, vue = 0] = visits.map(([first]) => (first?.gzippedPage ?? NaN) / 1000)
    report.goals.push({
      measure: 'First page, gzipped, against Vue 3.5',
      value: ours / vue,
      bound: 1,
      unit: '×',
      detail: `${round(ours)} kB; ${round(vue)} kB`,
    })
  })
}

/** The same table on a slow device and link, with everything compressed. */
export function throttled(bench: Bench): Promise<void> {
  return withSite(bench, true, async (unthrottled) => {
    const setting = { ...unthrottled, isThrottled: true }
    const libraries: Library[] = ['livue', 'vue', 'vapor']
    const turns = { ...FEW_TURNS, warmUp: 0 }
    const samples = await measureUpdates(setting, libraries, () => turns)
    bench.report.tables.push(timesTable('Click to DOM, ms', libraries, samples, 'click'))
    const visits = await measureVisits(setting, ['livue', 'vue'], turns)
    compare(bench.report, 'First visit: time to interactive', 1.15, timesOf(visits), 'vue')
  })
}
