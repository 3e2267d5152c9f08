import { randomBytes } from 'node:crypto'
import type { Page } from '@playwright/test'
import type { Context, Hono } from 'hono'
import { Action, Component, State, html, type LiVueServer, type View } from 'livue/server'
import { expect, test as base, type OpenOptions } from '../support/browser.js'

export class Counter extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    return html`<button class="counter" @click="add()">Count ${this.count}</button>`
  }
}

export const frame = (title: string, content: unknown, head?: View) => html`<!doctype html>
<html lang="en"><head><title>${title}</title>${head}</head><body>
<nav x-navigate><a href="/a">To A</a> <a href="/b">To B</a> <a href="/c">To C</a></nav>
<h1>${title}</h1>${content}@livueScripts</body></html>`

type Show = (c: Context, livue: LiVueServer) => View | Response | Promise<View | Response>

interface Options extends OpenOptions {
  /** The policy of a path. The default is strict, with a new nonce for each answer. */
  policy?(nonce: string, path: string): string | undefined
}

/** Loads `/a` of a site that has these pages. `/a`, `/b` and `/c` hold a counter unless they are given. */
export const test = base.extend<{
  site: (
    pages?: Record<string, Show>,
    options?: Options,
  ) => Promise<{ page: Page; url: string; asked: string[]; loads: string[] }>
}>({
  site: ({ open }, use) =>
    use(async (pages = {}, { policy = (nonce) => `script-src 'self' 'nonce-${nonce}'`, ...options } = {}) => {
      const asked: string[] = []
      const loads: string[] = []
      const nonces = new WeakMap<Request, string>()
      const plain = (title: string) => () => frame(title, html`<livue:counter />`)
      const routes = (app: Hono, livue: LiVueServer) => {
        for (const [path, show] of Object.entries({
          '/a': plain('A'),
          '/b': plain('B'),
          '/c': plain('C'),
          ...pages,
        })) {
          app.all(path, async (c) => {
            const { raw } = c.req
            const nonce = randomBytes(12).toString('base64')
            nonces.set(raw, nonce)
            c.set('nonce' as never, nonce as never)
            const { pathname, search } = new URL(raw.url)
            if (raw.method !== 'HEAD') asked.push(pathname + search)
            if (raw.headers.get('sec-fetch-mode') === 'navigate') loads.push(pathname + search)
            const shown = await (show as Show)(c, livue)
            const response = shown instanceof Response ? shown : await livue.render(raw, shown)
            const csp = policy(nonce, pathname)
            if (csp) response.headers.set('Content-Security-Policy', csp)
            return response
          })
        }
      }
      const { page, url } = await open(html``, {
        path: '/a',
        csp: false,
        nonce: (request) => nonces.get(request),
        ...options,
        components: { counter: Counter, ...options.components },
        routes,
      })
      return { page, url, asked, loads }
    }),
})

export const nonceOf = (c: Context) => c.get('nonce' as never) as string

/** Waits until the page of this title is on show and its visit is over. */
export async function arrivesAt(page: Page, title: string) {
  await expect(page.locator('h1')).toHaveText(title)
  await expect.poll(() => page.evaluate(`window.livueStarted && !LiVue.isNavigating()`)).toBe(true)
}

export async function follow(page: Page, name: string, title = name.replace('To ', '')) {
  await page.getByText(name, { exact: true }).click()
  await arrivesAt(page, title)
}

/** An answer that the test lets go of. */
export function held() {
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  return { release, released }
}
