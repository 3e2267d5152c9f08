import type { Failure } from '../../../protocol/src/wire.js'
import { LiVueError, describe } from '../errors.js'
import { escapeHtml } from '../view/escape.js'
import { View, html } from '../view/html.js'
import type { PageInit } from './app.js'
import { reportDroppedRoots } from './dropped-roots.js'
import { serve, type Exchange } from './exchange.js'
import { checkMethod } from './method.js'
import { Page, type Markup } from './page.js'
import { textOfFailure } from './render.js'

declare module './app.js' {
  interface AppEvents {
    /** A page's own view is rendered. A listener may put `page.markup` in a layout. */
    'page:content': Page
  }
}

const defaultLayout = (content: Markup): View => html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
</head>
<body>
${content}
</body>
</html>
`

function htmlResponse(body: string, status: number, init?: HeadersInit): Response {
  const headers = new Headers(init)
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'text/html; charset=utf-8')
  return new Response(body, { status, headers })
}

export function failureResponse(failure: Failure): Response {
  const { status } = failure
  return htmlResponse(
    `<!doctype html><meta charset="utf-8"><title>Error ${status}</title><pre role="alert">${escapeHtml(textOfFailure(failure))}</pre>`,
    status,
  )
}

/** Answers with a page. A failing component shows its error in place, and decides the status only if none worked. */
export function respondWithPage(exchange: Exchange, view: View, init: PageInit = {}): Promise<Response> {
  const { app, request } = exchange
  const respond = async (): Promise<Response> => {
    checkMethod(exchange)
    if (!(view instanceof View))
      throw new LiVueError(
        'view.missing',
        `A page needs a view, and was given ${describe(view)}. Pass html\`…\`, or give a component's class to livue.page().`,
      )
    exchange.nonce = init.nonce ?? app.options.nonce?.(request)
    await exchange.identify()
    const page = new Page(exchange)
    page.markup = await page.render(view)
    // Decided before layouts render, so that a working component in a layout does not hide a failed page.
    const failure = page.roots.length === 0 ? page.failures[0] : undefined
    await app.hooks.emitAsync('page:content', page)
    if (!page.markup.has('html')) page.markup = await page.render(defaultLayout(page.markup))
    if (page.roots.length > 0) page.fill(page.bootScript(), 'body')
    await app.hooks.emitAsync('page:rendered', page)
    if (page.response) return page.response
    const markup = page.print()
    reportDroppedRoots(exchange, markup)
    return htmlResponse(markup, failure?.status ?? init.status ?? 200, init.headers)
  }
  return serve(exchange, respond, failureResponse)
}
