import type { Failure } from '../../../protocol/src/wire.js'
import { LiVueError, describe } from '../errors.js'
import { View, html } from '../view/html.js'
import type { PageInit } from './app.js'
import type { Context } from './context.js'
import { reportDroppedRoots } from './dropped-roots.js'
import { encodePage } from './encode-page.js'
import { headingOf, printErrorPage } from './error-page.js'
import { Exchange, serve } from './exchange.js'
import { checkMethod } from './method.js'
import { Page, type Markup } from './page.js'
import { textOfFailure } from './render.js'

declare module './app.js' {
  interface AppEvents {
    /** A whole page is about to be rendered, and not an update or a route's patch. */
    'page:starting': Exchange
    /** A page's own view is rendered. A listener may put `page.markup` in a layout. */
    'page:content': Page
    /** The page's components have run, and headers can still be added. */
    'page:settled': Page
  }
}

export interface ErrorPageDetails {
  status: number
  /** The failure's stable code, such as `component.forbidden`. */
  code: string
  /** What the browser may know. In production it is a general sentence, unless it is about the request. */
  message: string
  request: Request
  /** Empty if the `context` option is what failed. */
  context: Context
}

type ErrorPageResult = View | Response | undefined

declare module './options.js' {
  interface LiVueOptions {
    /** The view for a page that fails, shown in the layout. `undefined` leaves it to the default page. */
    errorPage?(details: ErrorPageDetails): ErrorPageResult | Promise<ErrorPageResult>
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

function htmlResponse(body: BodyInit, status: number, init?: HeadersInit): Response {
  const headers = new Headers(init)
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'text/html; charset=utf-8')
  return new Response(body, { status, headers })
}

/** Puts a page's own markup in its layouts, and completes it. */
async function finishPage(page: Page): Promise<void> {
  const { hooks } = page.exchange.app
  await hooks.emitAsync('page:content', page)
  if (!page.markup.has('html')) page.markup = await page.render(defaultLayout(page.markup))
  if (page.roots.length > 0) page.fill(page.bootScript(), 'body')
  hooks.emit('page:settled', page)
  await hooks.emitAsync('page:rendered', page)
}

function pageResponse(page: Page, status: number, headers?: HeadersInit): Response {
  reportDroppedRoots(page)
  return htmlResponse(encodePage(page.printParts()), status, headers)
}

/** Renders the application's `errorPage`. Gives nothing if that leaves the failure to the default page. */
async function ownErrorPage(failed: Exchange, failure: Failure): Promise<Response | undefined> {
  const { app, request, context, identity, nonce } = failed
  const { status, code = 'server.error' } = failure
  const view = await app.options.errorPage?.({
    status,
    code,
    message: textOfFailure(failure),
    request,
    context,
  })
  if (view === undefined) return undefined
  // A copy, because the headers of `Response.redirect()` cannot be added to.
  if (view instanceof Response) return new Response(view.body, view)
  if (!(view instanceof View))
    throw new LiVueError('view.missing', `errorPage gave ${describe(view)}. Return a view: html\`…\`.`)
  // A new exchange, so that nothing is left of the page that failed: its title, its assets, its spent limits.
  const page = new Page(Object.assign(new Exchange(app, request), { context, identity, nonce }))
  page.title = headingOf(status)
  app.hooks.emit('page:starting', page.exchange)
  page.markup = await page.render(view)
  await finishPage(page)
  failed.headers.push(...page.exchange.headers)
  return page.response ?? pageResponse(page, status)
}

/** The page for a failure: the application's, or the default one if it has none or that fails too. */
export async function failureResponse(exchange: Exchange, failure: Failure): Promise<Response> {
  const { app, request } = exchange
  try {
    exchange.nonce ??= app.options.nonce?.(request)
    const response = await ownErrorPage(exchange, failure)
    if (response) return response
  } catch (error) {
    exchange.report(error)
  }
  const home = app.endpoint.replace(/livue$/, '')
  return htmlResponse(printErrorPage(failure, home, exchange.nonce), failure.status)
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
    app.hooks.emit('page:starting', exchange)
    const page = new Page(exchange)
    page.markup = await page.render(view)
    // Decided before layouts render, so that a working component in a layout does not hide a failed page.
    const failure = page.roots.length === 0 ? page.failures[0] : undefined
    if (app.options.errorPage) page.failure = failure
    await finishPage(page)
    if (page.response) return page.response
    if (page.failure) return failureResponse(exchange, page.failure)
    return pageResponse(page, failure?.status ?? init.status ?? 200, init.headers)
  }
  return serve(exchange, respond, (failure) => failureResponse(exchange, failure))
}
