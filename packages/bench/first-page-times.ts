// A process of its own, since a process's CPU time would include the work of other cases' servers.
import { getRequestListener } from '@hono/node-server'
import { html } from 'livue/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Rows } from './rows.js'
import { createServer } from './site.js'
import { VUE_TEMPLATE, tables } from './views.js'

/** Milliseconds of CPU for one page, in each kept turn. */
export type FirstPageTimes = Record<'ours' | 'vue', number[]>

// CPU time includes V8's compiler threads, which are busy for the first few thousand pages.
const [WARM_UP_TURNS, TURNS, PAGES_IN_A_TURN] = [100, 160, 40]

/** The milliseconds of CPU that one page takes, garbage collection included, and the last page made. */
async function cpuOf<Page>(makePage: () => Promise<Page>): Promise<[number, Page]> {
  const start = process.cpuUsage()
  let page = await makePage()
  for (let count = 1; count < PAGES_IN_A_TURN; count++) page = await makePage()
  const { user, system } = process.cpuUsage(start)
  return [(user + system) / 1000 / PAGES_IN_A_TURN, page]
}

const rows = new Rows(1000)
tables.set('rows', rows)
const livue = createServer()
// As in a Hono server, which replaces Node's `Response` with its own.
getRequestListener(livue.fetch)
const request = new Request('http://localhost/', { headers: { 'Sec-Fetch-Mode': 'navigate' } })
const app = { template: VUE_TEMPLATE, setup: () => ({ rows: rows.all }) }
const times: FirstPageTimes = { ours: [], vue: [] }
for (let turn = 1; turn <= TURNS; turn++) {
  rows.apply('change')
  const [ours, response] = await cpuOf(() => livue.render(request, html`<livue:table table="rows" />`))
  // Joining gives one flat string, ready to send. Our side also encodes its page as UTF-8.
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
process.send?.(times, () => process.exit())
