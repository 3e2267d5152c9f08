// One process of an application. `startProcess` runs it.
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { livueMiddleware } from 'livue/node'
import { component, createLiVue, html } from 'livue/server'
import { components, takeEffect } from './components.js'
import type { ProcessOptions } from './process.js'

const { adapter, ...options } = JSON.parse(process.argv[2] ?? '') as ProcessOptions
const livue = createLiVue({
  secret: 'a secret that only these tests ever use',
  dev: false,
  components,
  onError() {},
  ...options,
})

function respond(request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url)
  if (pathname.startsWith('/livue/')) return livue.fetch(request)
  if (pathname === '/desk') return livue.page(request, components.desk)
  if (pathname === '/tills')
    return livue.render(
      request,
      html`${Array.from({ length: 12 }, (_, key) => component(components.till, {}, { key }))}`,
    )
  if (pathname === '/sale') return livue.handle(request, () => takeEffect('sale'))
  if (pathname === '/peak-memory') return Response.json(process.resourceUsage().maxRSS * 1024)
  return new Response(null, { status: 204 })
}

const middleware = livueMiddleware(livue)
const viaHono = getRequestListener(respond)
const viaNode: RequestListener = (req, res) => middleware(req, res, () => void viaHono(req, res))

const server = createServer(adapter === 'node' ? viaNode : (req, res) => void viaHono(req, res))
server.listen(0, '127.0.0.1', () => process.send?.({ port: (server.address() as AddressInfo).port }))
process.on('disconnect', () => process.exit())
