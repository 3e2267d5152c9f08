import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { createLiVue, type LiVueOptions, type LiVueServer, type View } from 'livue/server'

export const NONCE = 'dGVzdC1ub25jZQ'
export const SECRET = 'a secret that only these tests ever use'

export interface SiteOptions extends LiVueOptions {
  /** Pages have a strict policy unless this is false. Plain HTML needs it off. */
  csp?: string | false
  routes?(app: Hono, livue: LiVueServer): void
}

/** A real server on loopback, whose `/` shows `view`. */
export async function startSite(view: View | (() => View), { csp, routes, ...options }: SiteOptions = {}) {
  const serverErrors: unknown[] = []
  const livue = createLiVue({
    secret: SECRET,
    nonce: () => NONCE,
    onError: (error) => serverErrors.push(error),
    errorOverlay: false,
    ...options,
  })
  const app = new Hono()
  app.use(async (c, next) => {
    await next()
    if (csp !== false) c.header('Content-Security-Policy', csp ?? `script-src 'self' 'nonce-${NONCE}'`)
  })
  routes?.(app, livue)
  app.get('/favicon.ico', (c) => c.body(null, 204))
  app.all('/livue/*', (c) => livue.fetch(c.req.raw))
  app.get('/', (c) => livue.render(c.req.raw, typeof view === 'function' ? view() : view))

  const server = serve({
    fetch: app.fetch,
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  }) as Server
  await once(server, 'listening')
  return {
    livue,
    serverErrors,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    breakConnections: () => server.closeAllConnections(),
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
