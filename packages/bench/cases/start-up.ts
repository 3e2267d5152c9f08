import type { Page } from '@playwright/test'
import { median, round, spread } from '../report.js'
import { checkTable, load, memoryOf, openTab, sample, type Bench } from '../tab.js'

const SAMPLES = 31
/** The browser takes over two seconds to load and lay out 10,000 rows. */
const SAMPLES_AT_SCALE = Number(process.env.BENCH_SAMPLES ?? 7)

/** Loads the URLs in rotation, several times each, and returns their start-up times. */
async function loadInTurn(
  { browser }: Bench,
  urls: string[],
  check: (page: Page, index: number) => Promise<void>,
  samples = SAMPLES,
): Promise<number[][]> {
  const pages: Page[] = []
  for (const url of urls) pages.push(await openTab(browser, url))
  const times = urls.map((): number[] => [])
  for (let turn = 0; turn < samples; turn++) {
    for (const [index, page] of pages.entries()) {
      times[index]?.push(await load(page, urls[index] as string))
      await check(page, index)
    }
  }
  for (const page of pages) await page.close()
  return times
}

async function checkCounters(page: Page, size: number): Promise<void> {
  // An input shows its component's state only after that component has started.
  const started = await page.evaluate(
    `[...document.querySelectorAll('input')].filter((input, n) => input.value === 'Counter ' + n).length`,
  )
  if (started !== size) throw new Error(`Only ${String(started)} components at ${page.url()} started.`)
}

export async function startUp(bench: Bench): Promise<void> {
  const { site, report } = bench
  const compare = (measure: string, [ours = [], baseline = []]: number[][]): void => {
    report.goals.push({
      measure,
      value: median(ours) / median(baseline),
      bound: 1 / 3,
      unit: '×',
      detail: `${spread(ours)} ms; baseline ${spread(baseline)} ms`,
    })
  }
  const [ours, baseline] = [site.table('livue', 1000), site.table('baseline', 1000)]
  compare(
    'Start-up of the table, against the compiling baseline',
    await loadInTurn(bench, [ours.url, baseline.url], (page) => checkTable(page, ours.rows)),
  )
  for (const [kind, name] of [
    ['nested', '200 child components'],
    ['livue', '200 root components'],
  ]) {
    const urls = [kind, 'baseline'].map((peer) => `${site.url}/counters/${peer}/200`)
    compare(
      `Start-up of ${name}, against the compiling baseline`,
      await loadInTurn(bench, urls, (page) => checkCounters(page, 200)),
    )
  }
}

/** Measures how start-up time grows with ten times the rows, and with ten times the components. */
export async function scale(bench: Bench): Promise<void> {
  const { browser, site, report } = bench
  const compare = (measure: string, [small = 0, large = 0]: number[], unit: string): void => {
    report.goals.push({
      measure,
      value: large / small,
      bound: 12,
      unit: '×',
      detail: `${round(large)} against ${round(small)} ${unit}`,
    })
  }
  const heapsOf = async (urls: string[]): Promise<number[]> => {
    const heaps: number[] = []
    for (const url of urls) {
      const page = await openTab(browser, url)
      heaps.push((await memoryOf(page)).heap / 1e6)
      await page.close()
    }
    return heaps
  }

  const tables = [site.table('livue', 1000), site.table('livue', 10_000)]
  const urls = tables.map(({ url }) => url)
  const updates = tables.map((): number[] => [])
  const starts = await loadInTurn(
    bench,
    urls,
    async (page, index) => {
      const { rows } = tables[index] as (typeof tables)[number]
      for (let turn = 0; turn < 3; turn++) updates[index]?.push((await sample(page, rows, 'change')).click)
    },
    SAMPLES_AT_SCALE,
  )
  compare('10,000 rows against 1,000: start-up', starts.map(median), 'ms')
  compare('10,000 rows against 1,000: click to DOM', updates.map(median), 'ms')
  compare('10,000 rows against 1,000: heap', await heapsOf(urls), 'MB')

  const sizes = [200, 2000]
  const pages = sizes.map((size) => `${site.url}/counters/nested/${size}`)
  compare(
    '2,000 components against 200: start-up',
    (
      await loadInTurn(
        bench,
        pages,
        (page, index) => checkCounters(page, sizes[index] ?? 0),
        SAMPLES_AT_SCALE,
      )
    ).map(median),
    'ms',
  )
  compare('2,000 components against 200: heap', await heapsOf(pages), 'MB')
}
