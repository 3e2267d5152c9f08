import type { App } from '../../kernel/app.js'
import { component, type Component, type ComponentClass, type PropsOf } from '../../kernel/component.js'
import { revealFragment } from '../../support/visit-redirect.js'
import { View, html } from '../../view/html.js'
import { findHostPage, hostPageOf } from './host-page.js'
import { injectResponse } from './inject-response.js'

declare module '../../kernel/app.js' {
  interface LiVueServer {
    /**
     * Renders a component, or a view that holds some, for another template engine to print unescaped.
     * The middleware, or `injectAssets`, then adds the runtime to that page.
     */
    renderToString<Instance extends Component>(
      request: Request,
      subject: ComponentClass<Instance> | View,
      props?: PropsOf<Instance>,
    ): Promise<string>
    /**
     * Adds the runtime to an HTML response that holds a component or an `x-data` region.
     * It also keeps the `#` of a redirect for an in-app visit. The middleware calls it.
     */
    injectAssets(request: Request, response: Response): Promise<Response>
  }
}

/** Components in pages that something other than LiVue writes. */
export function embedding(app: App): void {
  const answeredWithOurPage = new WeakSet<Request>()
  app.hooks.on('page:rendered', ({ exchange }) => answeredWithOurPage.add(exchange.request))

  app.api.renderToString = async (request, subject, props) =>
    hostPageOf(app, request).render(subject instanceof View ? subject : html`${component(subject, props)}`)
  app.api.injectAssets = async (request, response) =>
    revealFragment(
      request,
      answeredWithOurPage.has(request) && !findHostPage(request)
        ? response
        : await injectResponse(app, request, response),
    )
}
