import { EventEmitter, once } from 'node:events'
import type { Page } from '@playwright/test'
import type { RouteHandler, RouteInput, RouteOptions } from 'livue/server'
import type { OpenOptions } from '../support/browser.js'

export type Call = Omit<RouteInput, 'signal'> & { request: Request }

/** Options for `open` that put each handler behind `livue.handle`. `calls` has what the handlers were given. */
export function serving(handlers: Record<string, RouteHandler>, options?: RouteOptions) {
  const calls: Call[] = []
  const site: OpenOptions = {
    csp: false,
    routes(app, livue) {
      for (const [path, handler] of Object.entries(handlers))
        app.all(path, ({ req: { raw: request } }) =>
          livue.handle(
            request,
            (input, reply) => {
              // Reading `signal` would tell the server that the handler stops early.
              calls.push(Object.assign(Object.create(input), { request }))
              return handler(input, reply)
            },
            options,
          ),
        )
    },
  }
  return { calls, site }
}

export const ignore: RouteHandler = () => {}

/** Lets a test decide when a handler goes on. */
export function latch() {
  const events = new EventEmitter()
  return { opened: once(events, 'open'), open: () => void events.emit('open') }
}

/** Collects what reaches `LiVue.onError`, which then logs nothing. */
export async function errorsOf(page: Page) {
  await page.evaluate(
    'window.errors = []; LiVue.onError((error) => errors.push(error.code ?? String(error))); 0',
  )
  return () => page.evaluate<string[]>('errors')
}

/** Takes out Chromium's own notes on failed requests. */
export function forgetFailedLoads(logged: string[]) {
  logged.splice(0, Infinity, ...logged.filter((line) => !line.startsWith('Failed to load resource')))
}

export const eventStream = (body: BodyInit) =>
  new Response(body, { headers: { 'Content-Type': 'text/event-stream' } })
