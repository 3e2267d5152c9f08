import type { App } from '../../kernel/app.js'
import { Exchange, serve } from '../../kernel/exchange.js'
import { Markup, Outlet, Page } from '../../kernel/page.js'
import { attachment } from '../../support/attachment.js'
import type { View } from '../../view/html.js'

/** A page that another template engine writes, and the components that were rendered for it. */
export class HostPage {
  readonly #page: Page
  #headers = new Headers()
  #queue: Promise<unknown> = Promise.resolve()

  constructor(app: App, request: Request) {
    this.#page = new Page(new Exchange(app, request))
    this.#page.exchange.nonce = app.options.nonce?.(request)
  }

  /** The markup of a view, followed by the script that describes its components. */
  render(view: View): Promise<string> {
    // One at a time, so that the components of a page agree on such things as a new session.
    const markup = this.#queue.then(() => this.#render(view))
    this.#queue = markup.catch(() => {})
    return markup
  }

  async #render(view: View): Promise<string> {
    const { exchange } = this.#page
    const part = new Page(exchange)
    let failure: Error | undefined
    const respond = async (): Promise<Response> => {
      await exchange.identify()
      exchange.app.hooks.emit('page:starting', exchange)
      part.markup = await part.render(view)
      exchange.app.hooks.emit('page:settled', part)
      return new Response()
    }
    const { headers } = await serve(exchange, respond, ({ error }) => {
      failure = new Error(error)
      return new Response()
    })
    if (failure) throw failure
    this.#headers = headers
    this.#page.roots.push(...part.roots)
    this.#page.failures.push(...part.failures)
    const markup = part.print()
    if (part.roots.length === 0) return markup
    // Features complete the components' replies here. The tags that they add are left for `finish`.
    await exchange.app.hooks.emitAsync('page:rendered', part)
    return markup + part.bootScript()
  }

  /** The response headers that the components set, such as a session cookie. A second call returns none. */
  takeHeaders(): [name: string, value: string][] {
    const headers = [...this.#headers]
    this.#headers = new Headers()
    return headers
  }

  /**
   * Emits `page:rendered` for the host page. `tags` are the parts of its markup that features look at.
   * Gives what to add before `</head>` and `</body>`, or the response that a component wants instead.
   */
  async finish(
    tags: string,
    needsRuntime: boolean,
  ): Promise<{ head: string; body: string; instead?: Response }> {
    const page = this.#page
    const [head, scripts, body] = [new Outlet('head'), new Outlet('scripts'), new Outlet('body')]
    // The host page owns its title. This dummy `<title>` keeps the pages feature from adding one.
    page.markup = new Markup(['<title>', head, tags, ...(needsRuntime ? [scripts] : []), body])
    await page.exchange.app.hooks.emitAsync('page:rendered', page)
    return {
      head: page.print(new Markup([head])),
      body: page.print(new Markup([scripts, body])),
      instead: page.response,
    }
  }
}

const attachedPage = attachment<Request, HostPage>('host page')

export const findHostPage = (request: Request): HostPage | undefined => attachedPage.get(request)

export const hostPageOf = (app: App, request: Request): HostPage =>
  attachedPage.get(request) ?? attachedPage.attachTo(request, new HostPage(app, request))
