import { readFileSync } from 'node:fs'
import { brotliCompressSync, constants } from 'node:zlib'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { createLiVue, html, type LiVueServer } from 'livue/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { browserFile, bundle } from '../bundle.js'
import { PAGE_HEADERS, listen } from '../listen.js'
import { Orders, type OrderChange } from './orders.js'
import { OrderTable, orderLists, ordersHtml, vueTemplate } from './views.js'
import { bundleVuePeer } from './vue-peers.js'

export const LIBRARIES = {
  livue: 'LiVue',
  vue: 'Vue 3.5',
  vapor: 'Vue Vapor',
  morphdom: 'morphdom',
  idiomorph: 'idiomorph',
  alpine: 'Alpine morph',
}
export type Library = keyof typeof LIBRARIES

export interface OrderSite {
  /** Creates a list of 1,000 orders. Returns it and the URL of a page that shows it. */
  table(library: Library): { orders: Orders; url: string }
  close(): void
}

const ordersOf = (list: string): Orders => orderLists.get(list) as Orders
const isVue = (library: string): boolean => library === 'vue' || library === 'vapor'

function replyFor(library: string, list: string): string {
  const { all } = ordersOf(list)
  return isVue(library) ? JSON.stringify(all) : ordersHtml(all, library === 'alpine' ? 'key' : 'id')
}

const VUE_TEMPLATE = vueTemplate(false)

async function bodyFor(library: string, list: string): Promise<string> {
  if (!isVue(library)) return `${replyFor(library, list)}<script src="/peers.js"></script>`
  const app = { template: VUE_TEMPLATE, setup: () => ({ rows: ordersOf(list).all, selected: [] }) }
  const markup = library === 'vue' ? await renderToString(createSSRApp(app)) : ''
  return `<div id="root">${markup}</div><script id="rows" type="application/json">${replyFor(library, list)}</script><script src="/${library}.js"></script>`
}

/** One server for all the libraries. Scripts are always compressed; pages and replies either all are, or none. */
export async function startOrderSite(isCompressed: boolean): Promise<OrderSite> {
  const createServer = (): LiVueServer =>
    createLiVue({
      secret: 'only the benchmarks ever use this secret',
      components: { orders: OrderTable },
      dev: false,
      compress: isCompressed,
    })
  // The second answers every update without ever having rendered the page.
  const [livue, stranger] = [createServer(), createServer()]
  const scripts = {
    '/peers.js': await bundle({ entryPoints: [browserFile('peers.js')] }),
    '/vue.js': await bundleVuePeer(false),
    '/vapor.js': await bundleVuePeer(true),
  }

  const app = new Hono()
  app.all('/livue/*', (c) => stranger.fetch(c.req.raw))
  for (const [path, code] of Object.entries(scripts)) {
    // As LiVue serves its own script.
    const body = brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } })
    app.get(path, (c) => c.body(body, 200, { 'Content-Type': 'text/javascript', 'Content-Encoding': 'br' }))
  }
  if (isCompressed) app.use(compress())
  app.get('/livue-page/:list', (c) =>
    livue.render(
      c.req.raw,
      html`<!doctype html><html><head></head><body><livue:orders list="${c.req.param('list')}" /></body></html>`,
      { headers: PAGE_HEADERS },
    ),
  )
  app.get('/:page/:list', async (c) => {
    const [library, list] = [c.req.param('page').replace('-page', ''), c.req.param('list')]
    const body = `<body data-peer="${library}" data-table="${list}">${await bodyFor(library, list)}</body>`
    return c.body(`<!doctype html><html><head></head>${body}</html>`, 200, PAGE_HEADERS)
  })
  app.post('/next/:library/:list/:change', (c) => {
    const { library, list, change } = c.req.param()
    ordersOf(list).apply(change as OrderChange)
    return c.text(replyFor(library, list))
  })

  const { url, close } = await listen(app)
  return {
    table(library) {
      const list = `o${orderLists.size}`
      orderLists.set(list, new Orders(1000))
      return { orders: ordersOf(list), url: `${url}/${library}-page/${list}` }
    },
    close,
  }
}

/** Given to each tab as an init script, so that no page waits for it or counts its bytes. */
export const PROBE = `{${readFileSync(browserFile('probe.js'), 'utf8')}}`
