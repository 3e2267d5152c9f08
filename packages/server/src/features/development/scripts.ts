import type { App } from '../../kernel/app.js'
import type { Exchange } from '../../kernel/exchange.js'
import { escapeHtml } from '../../view/escape.js'

type Attributes = Record<string, string | undefined>

/** Adds a script tag to each page for which `attributesFor` returns attributes, the bare error page included. */
export function addScript(app: App, attributesFor: (exchange: Exchange) => Attributes | undefined): void {
  const tagFor = (exchange: Exchange): string => {
    const attributes = attributesFor(exchange)
    if (!attributes) return ''
    const written = Object.entries({ ...attributes, nonce: exchange.nonce }).map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`,
    )
    return `<script${written.join('')}></script>`
  }
  app.hooks.on('page:rendered', (page) => page.fill(tagFor(page.exchange), 'head'))
  app.steps.request.wrap(async (exchange, next) => {
    const response = await next()
    if (response.status < 500 || !response.headers.get('content-type')?.startsWith('text/html'))
      return response
    const [markup, tag] = [await response.text(), tagFor(exchange)]
    return new Response(markup.includes(tag) ? markup : markup + tag, response)
  })
}
