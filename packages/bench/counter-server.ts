// A process of its own, so that the load generator does not share its thread or its heap.
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { html } from 'livue/server'
import { createServer } from './site.js'

const livue = createServer()
const app = new Hono()
app.all('/livue/*', (c) => livue.fetch(c.req.raw))
app.post('/echo', async (c) => c.json(await c.req.json<object>()))
app.get('/', (c) => livue.render(c.req.raw, html`<livue:counter label="Load" />`))
app.get('/heap', (c) => {
  globalThis.gc?.()
  return c.json(process.memoryUsage().heapUsed)
})
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port))
process.on('disconnect', () => process.exit())
