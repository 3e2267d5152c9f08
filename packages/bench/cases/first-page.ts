import { html } from 'livue/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { median, spread } from '../report.js'
import { createServer } from '../site.js'
import type { Bench } from '../tab.js'
import { VUE_TEMPLATE } from '../views.js'

const [WARM_UP_TURNS, TURNS, PAGES_IN_A_TURN] = [25, 45, 40]

/** The milliseconds of CPU that one page takes, garbage collection included, and the last page made. */
async function cpuOf<Page>(makePage: () => Promise<Page>): Promise<[number, Page]> {
  const start = process.cpuUsage()
  let page = await makePage()
  for (let count = 1; count < PAGES_IN_A_TURN; count++) page = await makePage()
  const { user, system } = process.cpuUsage(start)
  return [(user + system) / 1000 / PAGES_IN_A_TURN, page]
}

/** From a request for a page with the table to its `Response`, against what a Vue server does for the same rows. */
export async function firstPage({ site, report }: Pick<Bench, 'site' | 'report'>): Promise<void> {
  const { rows, url } = site.table('livue', 1000)
  const livue = createServer()
  const request = new Request(url, { headers: { 'Sec-Fetch-Mode': 'navigate' } })
  const table = url.split('/').at(-1)
  const app = { template: VUE_TEMPLATE, setup: () => ({ rows: rows.all }) }
  const times: Record<'ours' | 'vue', number[]> = { ours: [], vue: [] }
  for (let turn = 1; turn <= TURNS; turn++) {
    rows.apply('change')
    const [ours, response] = await cpuOf(() => livue.render(request, html`<livue:table table="${table}" />`))
    // Joining gives one flat string, ready to send, as the body of our response is.
    const [vue, page] = await cpuOf(async () =>
      [await renderToString(createSSRApp(app)), JSON.stringify(rows.all)].join(''),
    )
    // Each page has the changed row twice: as markup and as data.
    for (const text of [await response.text(), page])
      if (!text.includes(`#${turn}<`) || !text.includes(`#${turn}"`)) throw new Error('A page is wrong.')
    if (turn <= WARM_UP_TURNS) continue
    times.ours.push(ours)
    times.vue.push(vue)
  }
  report.goals.push({
    measure:
      "CPU for a first page of the table, against Vue's `renderToString` plus `JSON.stringify` of the rows",
    value: median(times.ours) / median(times.vue),
    bound: 2,
    unit: '×',
    detail: `${spread(times.ours)} ms; Vue ${spread(times.vue)} ms`,
  })
}
