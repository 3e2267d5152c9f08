import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { compile } from '@vue/compiler-dom'
import { build } from 'esbuild'
import { Hono } from 'hono'
import { createLiVue, html, type LiVueServer } from 'livue/server'
import { Rows, type Change } from './rows.js'
import { VUE_TEMPLATE, components, counterTemplate, tableHtml, tableTemplate, tables } from './views.js'

export const MORPHERS = ['morphdom', 'idiomorph', 'alpine'] as const
export type Peer = 'livue' | 'plain' | 'vue' | 'baseline' | (typeof MORPHERS)[number]

export const createServer = (): LiVueServer =>
  createLiVue({ secret: 'only the benchmarks ever use this secret', components, dev: false })

const browserFile = (name: string): string => fileURLToPath(new URL(`browser/${name}`, import.meta.url))

async function bundlePeers(): Promise<string> {
  const define = {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  const { outputFiles } = await build({
    entryPoints: [browserFile('peers.js')],
    bundle: true,
    minify: true,
    write: false,
    define,
  })
  return outputFiles[0]?.text ?? ''
}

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
    '/peers.js': await bundlePeers(),
  }
  const HEAD = '<!doctype html><html><head><script src="/probe.js"></script></head>'
  // Cross-origin isolation raises the resolution of `performance.now()` from 100 µs to 5 µs.
  const headers = {
    'Content-Type': 'text/html',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  }
  const page = (markup: string): Response => new Response(markup, { headers })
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
    return new Response(markup, { headers: { ...Object.fromEntries(response.headers), ...headers } })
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

  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }) as Server
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    url,
    table(peer, size) {
      const name = `t${tables.size}`
      tables.set(name, new Rows(size))
      return { rows: rowsOf(name), url: `${url}/table/${peer}/${name}` }
    },
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
