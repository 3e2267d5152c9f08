import type { Redirect } from '../../../protocol/src/wire/navigation.js'
import { LiVueError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { extendComponent, type Component } from '../kernel/component.js'
import type { Exchange } from '../kernel/exchange.js'
import { runOf } from '../kernel/run.js'
import { html } from '../view/html.js'
import { checkUrl } from './routes/arguments.js'

export interface RedirectOptions {
  /** Visits the page without a full load, as `x-navigate` does. */
  navigate?: boolean
}

declare module '../kernel/component.js' {
  interface Component {
    /**
     * Sends the browser to another address. This component is not rendered again, and its later
     * calls in this request are not made. While a page is rendered, the answer is an HTTP redirect.
     * @example this.redirect(`/trips/${id}`, { navigate: true })
     */
    redirect(url: string | URL, options?: RedirectOptions): void
  }
}

/** The first redirect that any component of a page asked for. */
const wanted = (): { redirect?: Redirect } => ({})

export const redirectOf = (exchange: Exchange): Redirect | undefined => exchange.local(wanted).redirect

extendComponent({
  redirect(url, { navigate = false } = {}) {
    const run = runOf(this as Component)
    run.effects.redirect = { url: checkUrl(url), navigate }
    run.isHalted = run.skipsRender = true
    run.exchange.local(wanted).redirect ??= run.effects.redirect
  },
})

/** A header holds only ASCII. What is already percent-encoded stays as it is. */
const toHeader = (url: string): string =>
  url.replace(/[^!-~]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'))

export function redirect(app: App): void {
  // A mount must return a view, but `render()` may rely on the missing record that caused the redirect.
  app.steps.render.wrap((run, next) =>
    run.effects.redirect ? Promise.resolve(html`<span hidden></span>`) : next(),
  )

  // An `authorize()` that refuses can send the user to sign in. The state stays as it came.
  app.steps.update.wrap(({ run, request }, next) =>
    next().catch((error: unknown) => {
      const isRefusal = error instanceof LiVueError && error.code === 'component.forbidden'
      if (!isRefusal || !run.effects.redirect) throw error
      return { snapshot: request.snapshot, redirect: run.effects.redirect }
    }),
  )

  app.hooks.on('page:rendered', (page) => {
    const url = redirectOf(page.exchange)?.url
    if (url === undefined) return
    const status = /^(GET|HEAD)$/.test(page.exchange.request.method) ? 302 : 303
    page.response = new Response(null, { status, headers: { Location: toHeader(url) } })
  })
}
