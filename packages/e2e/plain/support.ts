import type { Page } from '@playwright/test'
import { streamSSE } from 'hono/streaming'
import { html } from 'livue/server'
import { test as base, type OpenOptions } from '../support/browser.js'

export { expect } from '../support/browser.js'

export interface Patch {
  html?: string
  [option: string]: string | number | boolean | undefined
}

export interface PlainPage {
  page: Page
  /** The bodies sent to `/livue/update`. */
  requests: { updates: Record<string, unknown>[] }[]
  /** Sends element patches down a real event stream, and waits until they are applied. */
  patch(...patches: Patch[]): Promise<void>
}

/** The route that `patch` calls. It answers with the patches that it is sent. */
export const patchRoute: NonNullable<OpenOptions['routes']> = (app) =>
  app.post('/patch', async (c) => {
    const patches = JSON.parse(decodeURIComponent(c.req.header('X-Patches') ?? '')) as Patch[]
    return streamSSE(c, async (stream) => {
      for (const { html: markup, ...options } of patches) {
        const lines = Object.entries(options).map(([name, value]) => `${name} ${value}`)
        lines.push(...(markup?.split('\n').map((line) => `elements ${line}`) ?? []))
        await stream.writeSSE({ event: 'gale-patch-elements', data: lines.join('\n') })
      }
    })
  })

/** A region that gives the page a `send` function. */
const SENDER = `<i x-data x-init="window.send = (patches) => $post('/patch', { headers: { 'X-Patches': encodeURIComponent(JSON.stringify(patches)) } })"></i>`

export const sendPatches = (page: Page, patches: Patch[]) =>
  page.evaluate<void>(`send(${JSON.stringify(patches)})`)

/** `openPlain(body)` loads a page that LiVue's server did not render, with the full runtime on it. */
export const test = base.extend<{
  openPlain: (body: string, options?: OpenOptions) => Promise<PlainPage>
}>({
  openPlain: async ({ open }, use) => {
    await use(async (body, options = {}) => {
      const { page, requests } = await open(html``, {
        csp: false,
        path: '/plain',
        ...options,
        routes(app, livue) {
          options.routes?.(app, livue)
          patchRoute(app, livue)
          app.get('/plain', (c) =>
            c.html(
              `<!doctype html><title>Plain</title><script src="/livue/livue.js"></script>${body}${SENDER}`,
            ),
          )
        },
      })
      return { page, requests, patch: (...patches) => sendPatches(page, patches) }
    })
  },
})
