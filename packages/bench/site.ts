import { readFileSync } from 'node:fs'
import { compile } from '@vue/compiler-dom'
import { Hono } from 'hono'
import { createLiVue, html, type LiVueServer } from 'livue/server'
import { browserFile, bundle } from './bundle.js'
import { PAGE_HEADERS, listen } from './listen.js'
import { Rows, type Change } from './rows.js'
import { VUE_TEMPLATE, components, counterTemplate, tableHtml, tableTemplate, tables } from './views.js'

export const MORPHERS = ['morphdom', 'idiomorph', 'alpine'] as const
export type Peer = 'livue' | 'plain' | 'vue' | 'baseline' | (typeof MORPHERS)[number]

export const createServer = (): LiVueServer =>
  createLiVue({ secret: 'only the benchmarks ever use this secret', components, dev: false, compress: false })

const rowsOf = (table: string): Rows => tables.get(table) as Rows
const foreignSnapshot = (table: string): string =>
  JSON.stringify({ state: { table }, memo: { id: table, name: 'table', methods: ['apply', 'pick'] } })

function replyFor(peer: string, table: string): string {
  const { all } = rowsOf(table)
  if (peer === 'vue') return JSON.stringify(all)
  return peer === 'baseline' ? tableTemplate(all) : tableHtml(all, peer === 'alpine' ? 'key' : 'id')
}

function bodyFor(peer: string, table: string): string {
  if (peer === 'plain') {
    const root = ` data-livue-id="${table}" data-livue-snapshot='${foreignSnapshot(table)}'`
    return `<meta name="livue-prefix" content="foreign">${tableTemplate(rowsOf(table).all, root)}<script src="/livue/livue.js"></script>`
  }
  const first = replyFor(peer, table)
  const { code } = compile(VUE_TEMPLATE, {
    mode: 'function',
    prefixIdentifiers: true,
    hoistStatic: true,
    cacheHandlers: true,
  })
  const vue = `<div id="root"></div><script>rows = ${first}; compiledRender = function (Vue) { ${code} }</script>`
  return `${peer === 'vue' ? vue : peer === 'baseline' ? `<div id="root">${first}</div>` : first}<script src="/peers.js"></script>`
}

export interface Site {
  url: string
  /** Creates a table. Returns its rows and the URL of a page that shows it. */
  table(peer: Peer, size: number): { rows: Rows; url: string }
  close(): void
}

/** All libraries share one server, so that network and HTTP framework costs are equal. */
export async function startSite(): Promise<Site> {
  const livue = createServer()
  // A second server, which answers every update without ever having rendered the page.
  const stranger = createServer()
  const scripts = {
    '/probe.js': readFileSync(browserFile('probe.js'), 'utf8'),
    '/peers.js': await bundle({ entryPoints: [browserFile('peers.js')] }),
  }
  const HEAD = '<!doctype html><html><head><script src="/probe.js"></script></head>'
  const page = (markup: string): Response => new Response(markup, { headers: PAGE_HEADERS })
  const livuePage = async (request: Request, view: ReturnType<typeof html>): Promise<Response> => {
    const response = await livue.render(
      request,
      html`<!doctype html><html><head><script src="/probe.js"></script></head><body>${view}</body></html>`,
    )
    // `eval` lets one script time the start-up code with its parsing. With separate scripts for the marks,
    // the browser could lay out the page between them.
    const markup = (await response.text()).replace(
      /(<script data-livue-boot[^>]*>)(.*?)(?=<\/script>)/s,
      (_, tag: string, code: string) => `${tag}begin();(0,eval)(${JSON.stringify(code)});end()`,
    )
    // Keep the server's headers, which `LiVue.navigate` reads.
    return new Response(markup, { headers: { ...Object.fromEntries(response.headers), ...PAGE_HEADERS } })
  }

  const app = new Hono()
  app.all('/livue/*', (c) => stranger.fetch(c.req.raw))
  for (const [path, code] of Object.entries(scripts))
    app.get(path, (c) => c.body(code, 200, { 'Content-Type': 'text/javascript' }))
  app.get('/table/livue/:table', (c) =>
    livuePage(c.req.raw, html`<livue:table table="${c.req.param('table')}" />`),
  )
  app.get('/table/:peer/:table', (c) => {
    const { peer, table } = c.req.param()
    return page(
      `${HEAD}<body data-peer="${peer}" data-table="${table}">${bodyFor(peer, table)}</body></html>`,
    )
  })
  app.get('/counters/livue/:size', (c) => {
    const counters = Array.from(
      { length: Number(c.req.param('size')) },
      (_, n) => html`<livue:counter label="Counter ${n}" />`,
    )
    return livuePage(c.req.raw, html`${counters}`)
  })
  app.get('/counters/nested/:size', (c) =>
    livuePage(c.req.raw, html`<livue:counters :size="${Number(c.req.param('size'))}" />`),
  )
  app.get('/counters/baseline/:size', (c) => {
    const counters = Array.from({ length: Number(c.req.param('size')) }, (_, n) => counterTemplate(n))
    return page(
      `${HEAD}<body data-peer="baseline"><div id="root">${counters.join('')}</div><script src="/peers.js"></script></body></html>`,
    )
  })
  app.post('/next/:peer/:table/:change', (c) => {
    const { peer, table, change } = c.req.param()
    rowsOf(table).apply(change as Change)
    return c.text(replyFor(peer, table))
  })
  app.post('/foreign/update', async (c) => {
    const { updates } = await c.req.json<{ updates: [{ snapshot: string; calls: [{ params: [Change] }] }] }>()
    const [{ snapshot, calls }] = updates
    const rows = rowsOf((JSON.parse(snapshot) as { state: { table: string } }).state.table)
    rows.apply(calls[0].params[0])
    return c.json({ responses: [{ snapshot, html: tableTemplate(rows.all) }] })
  })

  const { url, close } = await listen(app)
  return {
    url,
    table(peer, size) {
      const name = `t${tables.size}`
      tables.set(name, new Rows(size))
      return { rows: rowsOf(name), url: `${url}/table/${peer}/${name}` }
    },
    close,
  }
}
