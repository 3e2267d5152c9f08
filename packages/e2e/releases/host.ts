import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'

/** Serves a request handler on loopback, as a gateway that can lose a reply. */
export async function startHost(handle: (request: Request) => Promise<Response>) {
  let losesNextReply = false
  const server = serve({
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
    async fetch(request) {
      const { pathname } = new URL(request.url)
      if (pathname === '/favicon.ico') return new Response(null, { status: 204 })
      const response = await handle(request)
      if (!losesNextReply || pathname !== '/livue/update') return response
      losesNextReply = false
      await response.arrayBuffer()
      return new Response('Bad Gateway', { status: 502 })
    },
  }) as Server
  await once(server, 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    loseNextReply: (): void => void (losesNextReply = true),
    close(): void {
      server.closeAllConnections()
      server.close()
    },
  }
}
