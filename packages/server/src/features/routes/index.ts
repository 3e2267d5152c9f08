import { unescape } from 'node:querystring'
import type { Failure } from '../../../../protocol/src/wire.js'
import { Header } from '../../../../protocol/src/wire/routes.js'
import { CLOSING } from '../../../../protocol/src/wire/once.js'
import { LiVueError, ValidationError, describe } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import type { Context } from '../../kernel/context.js'
import { withDeadline } from '../../kernel/deadline.js'
import { failureResponse, respondWithPage } from '../../kernel/document.js'
import { Exchange, serve } from '../../kernel/exchange.js'
import { capMessages } from '../../kernel/limits.js'
import { checkMethod } from '../../kernel/method.js'
import { checkOrigin } from '../../kernel/origin.js'
import { flashOf, routeFlash } from '../flash/messages.js'
import { once } from '../once/index.js'
import { trackStream } from '../shutdown.js'
import type { UploadOptions } from '../uploads/rules.js'
import { EventStream, formatEvent, streamHeaders } from './event-stream.js'
import { isRead, readSent, type Sent } from './input.js'
import { Outbox } from './outbox.js'
import { RouteReply } from './reply.js'
import { SentFiles } from './sent-files.js'

export interface RouteInput extends Sent {
  /** The key of an `x-navigate.key.…` link or of `$navigate`. */
  navigateKey?: string
  /** An in-app visit made the request. */
  isNavigation: boolean
  /** The browser wants a whole page, so the reply's last view or address is the answer. */
  isPageLoad: boolean
  /** What the `context` option returned. */
  context: Context
  /** The same as `reply.signal`. */
  readonly signal: AbortSignal
}

/** Until it has sent something, it may return a `Response`, which is then the answer. */
export type RouteHandler = (input: RouteInput, reply: RouteReply) => unknown

export interface RouteOptions {
  /** The files that the route takes, by input name. Any other is refused. */
  files?: Record<string, UploadOptions>
}

declare module '../../kernel/app.js' {
  interface LiVueServer {
    /**
     * Answers an ordinary route that `$action` and its kin call.
     * @example livue.handle(request, ({ state }, reply) => reply.state('count', Number(state.count) + 1))
     */
    handle(request: Request, handler: RouteHandler, options?: RouteOptions): Promise<Response>
  }
}

/** The address bar, a link or a form, or an in-app visit whose link has no key to name a part of the page. */
function isPageLoad({ headers }: Request): boolean {
  if (headers.has(Header.navigate)) return !headers.has(Header.navigateKey)
  const accept = headers.get('accept') ?? ''
  return !headers.has(Header.request) && accept.includes('text/html') && !accept.includes('text/event-stream')
}

const failureEvent = (failure: Failure): string =>
  formatEvent('livue-error', { failure: JSON.stringify(failure) })

const INTERRUPTED: Failure = {
  status: 503,
  code: 'stream.interrupted',
  error: 'The connection broke, so the work may not have been finished.',
}

async function answerPageLoad({ exchange, view, location }: Outbox): Promise<Response> {
  if (location !== undefined) {
    const encoded = location.replace(/[^\x21-\x7e]+/g, (text) => encodeURI(Buffer.from(text).toString()))
    return new Response(null, { status: 303, headers: { Location: encoded } })
  }
  if (!view) return new Response(null, { status: 204 })
  const forPage = new Exchange(exchange.app, exchange.request)
  forPage.hasActed = exchange.hasActed
  return respondWithPage(forPage, view)
}

/** Runs the handler. The response starts at its first event, so only a failure before that gets its own HTTP status. */
async function callHandler(
  exchange: Exchange,
  leaving: AbortController,
  files: SentFiles,
  handle: (reply: RouteReply) => Promise<unknown>,
): Promise<Response> {
  const { app, request } = exchange
  const isFromRuntime = request.headers.has(Header.request) || request.headers.has(Header.navigate)
  const stream = new EventStream(leaving, !isPageLoad(request), isFromRuntime)
  const outbox = new Outbox(exchange, stream, isPageLoad(request))
  const reply = new RouteReply(outbox)
  routeFlash.attachTo(request, flashOf(exchange))
  // The last event of a stream that ends early. A read can be retried. A retried write gets a replay, which must
  // show that it is incomplete.
  const cutShort = failureEvent(
    isRead(request) ? { status: 503, code: CLOSING, error: 'The server is restarting.' } : INTERRUPTED,
  )

  async function work(): Promise<unknown> {
    let hasSucceeded = false
    try {
      const handling = handle(reply)
      // A handler that reads, or that watches its signal, may be a feed, which is silent for as long as it likes.
      const result = await (isRead(request)
        ? handling
        : withDeadline(exchange, handling, () => !outbox.isWatched))
      hasSucceeded = !(result instanceof Response && result.status >= 400)
      return result
    } catch (error) {
      if (!(error instanceof ValidationError) || outbox.isPageLoad) throw error
      return void reply.clearMessages().messages(capMessages(error.errors, app.limits.messages))
    } finally {
      await outbox.written.finally(() => files.settle(hasSucceeded))
    }
  }

  async function finish(): Promise<Response | undefined> {
    try {
      const result = await work()
      if (result instanceof Response && stream.isOpen)
        throw new LiVueError(
          'reply.started',
          'The handler returned a Response after its reply had begun. Use one or the other.',
        )
      const isPage = result instanceof Response || outbox.isPageLoad
      if (!isPage) outbox.sendFlash()
      stream.close(leaving.signal.aborted && outbox.isWatched ? cutShort : undefined)
      if (!isPage) return undefined
      const response = result instanceof Response ? result : await answerPageLoad(outbox)
      // A page that was rendered for this request has taken the messages. Any others are for the next page.
      flashOf(exchange).deliver(true)
      return response
    } catch (error) {
      const hasLeft = leaving.signal.aborted && error instanceof Error && error.name === 'AbortError'
      if (!stream.isOpen && !hasLeft) {
        stream.close()
        throw error
      }
      stream.close(hasLeft ? cutShort : failureEvent(exchange.report(error)))
      return undefined
    }
  }

  const done = finish()
  const abort = (): void => {
    stream.close(cutShort)
    leaving.abort()
  }
  trackStream(app, { abort, done })
  const answer = await Promise.race([stream.opened, done])
  if (!answer) return new Response(stream.body, { headers: streamHeaders(stream.marksEnd) })
  // A copy, because the headers of `Response.redirect()` or of a fetched answer cannot be added to.
  const response = new Response(answer.body, answer)
  // Tells the handler's own 502 to 504 from a gateway's, which the browser would retry.
  if (response.status >= 500) response.headers.set(Header.response, 'true')
  return response
}

/** `once` keeps reading after the browser has disconnected, so the cancellation must be detected outside it. */
function watchReader(response: Response, leaving: AbortController): Response {
  const reader = response.body?.getReader()
  if (!reader) return response
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { value } = await reader.read()
      if (value) controller.enqueue(value)
      else controller.close()
    },
    cancel(reason) {
      leaving.abort()
      return reader.cancel(reason)
    },
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
}

async function respond(exchange: Exchange, handler: RouteHandler, options: RouteOptions): Promise<Response> {
  const { request } = exchange
  checkMethod(exchange)
  if (typeof handler !== 'function')
    throw new LiVueError(
      'handler.missing',
      `livue.handle() needs a function after the request, and was given ${describe(handler)}.`,
    )
  if (!isRead(request)) checkOrigin(exchange)
  await exchange.identify()
  const leaving = new AbortController()
  if (request.signal.aborted) leaving.abort()
  request.signal.addEventListener('abort', () => leaving.abort())
  // A file that breaks a rule is answered as the handler's own validation would be.
  const sent = await readSent(exchange, options.files).catch((error: unknown) =>
    error instanceof ValidationError ? error : Promise.reject(error),
  )
  const files = new SentFiles(
    exchange,
    sent instanceof ValidationError ? {} : sent.files,
    Object.keys(options.files ?? {}),
  )

  async function handle(reply: RouteReply): Promise<unknown> {
    if (sent instanceof ValidationError) throw sent
    const input: RouteInput = {
      ...sent,
      files: files.forHandler,
      navigateKey: unescape(request.headers.get(Header.navigateKey) ?? '') || undefined,
      isNavigation: request.headers.has(Header.navigate),
      isPageLoad: isPageLoad(request),
      context: exchange.context,
      get signal() {
        return reply.signal
      },
    }
    exchange.hasActed = !isRead(request)
    return handler(input, reply)
  }

  let hasStarted = false
  const start = (): Promise<Response> => {
    hasStarted = true
    return callHandler(exchange, leaving, files, handle)
  }
  // The same address can answer with a page or with a stream, and a cache must not mix them up.
  exchange.headers.push(['Vary', `${Header.request}, ${Header.navigate}, ${Header.navigateKey}`])
  if (isRead(request)) return start()
  try {
    return watchReader(await once(exchange, start), leaving)
  } finally {
    // A replay, or a refusal by `once`, has received files that no handler will see.
    if (!hasStarted) await files.settle(false)
  }
}

/** `livue.handle`. */
export function routes(app: App): void {
  app.api.handle = (request, handler, options = {}) => {
    const exchange = new Exchange(app, request)
    return serve(
      exchange,
      () => respond(exchange, handler, options),
      // A form without a script has no `x-message`, so its messages make the page.
      isPageLoad(request) ? (failure) => failureResponse(exchange, failure) : undefined,
    )
  }
}
