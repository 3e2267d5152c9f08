// A list of 50 rows, with and without @Live, and a bare Hono event stream to compare with.
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import { livueMiddleware } from 'livue/hono'
import { Component, Guarded, Live, createLiVue, html, type View } from 'livue/server'

export interface Usage {
  /** Microseconds. */
  cpu: number
  /** Bytes of JavaScript heap and of buffers, after garbage collection. */
  heap: number
  rss: number
}

let changes = 0

class PlainList extends Component {
  @Guarded() listId = ''

  render(): View {
    const row = (id: number): View =>
      html`<tr key="${id}"><td>Sender ${id}</td><td>${id === 25 ? `Change ${changes}.` : `The invoice for order ${id} is attached`}</td></tr>`
    return html`<table :data-live="livue.connected"><tbody>${Array.from({ length: 50 }, (_, id) => row(id))}</tbody></table>`
  }
}

@Live('list.{listId}')
class LiveList extends PlainList {}

/** Quick to load 10,000 times. The server keeps nothing of a view, so its size does not count. */
class Badge extends LiveList {
  override render(): View {
    return html`<b>${changes}</b>`
  }
}

const livue = createLiVue({
  secret: 'only the benchmarks ever use this secret',
  components: { plain: PlainList, live: LiveList, badge: Badge },
  identity: (request) => request.headers.get('x-user'),
})

const app = new Hono()
app.get('/bare', (c) =>
  streamSSE(c, async (stream) => {
    await stream.writeSSE({ data: '{}' })
    await new Promise<void>((resolve) => stream.onAbort(resolve))
  }),
)
app.use(livueMiddleware(livue))
app.get('/plain/:listId', (c) => c.var.livue.page(PlainList, c.req.param()))
app.get('/live/:listId', (c) => c.var.livue.page(LiveList, c.req.param()))
app.get('/badge/:listId', (c) => c.var.livue.page(Badge, c.req.param()))
app.post('/change', (c) => c.json(++changes))
app.post('/broadcast/:listId', async (c) => {
  changes++
  await livue.broadcast(`list.${c.req.param('listId')}`)
  return c.json(changes)
})
app.post('/burst/:listId', async (c) => {
  const start = performance.now()
  for (let count = 0; count < 1000; count++) {
    if (start + count > performance.now()) await sleep(1)
    changes++
    await livue.broadcast(`list.${c.req.param('listId')}`)
  }
  return c.json(changes)
})
app.get('/usage', (c) => {
  const { user, system } = process.cpuUsage()
  if (c.req.query('collect')) for (let pass = 0; pass < 3; pass++) globalThis.gc?.()
  const { heapUsed, external, rss } = process.memoryUsage()
  return c.json({ cpu: user + system, heap: heapUsed + external, rss } satisfies Usage)
})

const options = {
  fetch: app.fetch,
  hostname: '127.0.0.1',
  port: 0,
  serverOptions: { keepAliveTimeout: 600_000 },
}
serve(options, ({ port }) => process.send?.(port))
process.on('disconnect', () => process.exit())
