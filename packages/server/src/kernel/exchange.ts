import type { Step } from '../../../protocol/src/hooks.js'
import type { Failure } from '../../../protocol/src/wire.js'
import { CLOSING } from '../../../protocol/src/wire/once.js'
import { describe, LiVueError } from '../errors.js'
import type { App } from './app.js'
import { RequestBudget } from './budget.js'
import type { Context } from './context.js'
import { afterAction, statusOf, toFailure } from './failure.js'
import { Locals } from './locals.js'
import { tellObserver } from './observer.js'
import type { Identity } from './options.js'

declare module './app.js' {
  interface AppSteps {
    /** Every request, whichever entry point it came by. Context and identity are not read yet. */
    request: Step<Exchange, Response>
  }
  interface AppEvents {
    error: { error: unknown; exchange: Exchange; component?: string; status: number }
  }
}

const NOTHING_TO_READ = Promise.resolve()

/** Who someone is, as text. `[object Object]` would make all users one, so an object needs a `toString` of its own. */
export function identityText(value: Identity, source: string): string {
  const text = typeof value === 'function' ? undefined : String(value ?? '')
  if (text !== undefined && (typeof value !== 'object' || !text.includes('[object '))) return text
  throw new LiVueError(
    'identity.invalid',
    `${source} gave ${describe(value)}, which is the same for every user as text. Return an id: a string or a number.`,
  )
}

/** One HTTP request and what is known about it. */
export class Exchange extends Locals {
  context = {} as Context
  /** Absent when the application has no `identity` option. Someone who is not signed in is `''`. */
  identity?: string
  nonce?: string
  /** True for a request to `/livue/`, and false for a page or an ordinary route. */
  isUpdate = false
  /** An action of the current update, or the handler of a route's write, has begun. */
  hasActed = false
  /** Added to the final response, whether that is a success or a failure. */
  readonly headers: [name: string, value: string][] = []
  /** The response's headers are fixed, so what is added to `headers` would be lost. A stream may still be running. */
  isAnswered = false
  /** The newest snapshot of each component that this request has changed. */
  readonly snapshots = new Map<string, string>()
  budget: RequestBudget
  #identified?: Promise<void>

  constructor(
    readonly app: App,
    readonly request: Request,
  ) {
    super()
    this.budget = new RequestBudget(app.limits)
    if (typeof request?.headers?.get !== 'function' || typeof request.url !== 'string') {
      throw new TypeError(
        `LiVue needs a standard Request first, and was given ${describe(request)}. In Hono that is c.req.raw, and for Node's own requests there is livue/node.`,
      )
    }
  }

  /** The address of the page: the request's own, or for an update the one that the browser says it came from. */
  get pageUrl(): URL {
    const referer = this.isUpdate ? this.request.headers.get('referer') : null
    return new URL(referer && URL.canParse(referer) ? referer : this.request.url)
  }

  /** Reads the application's context and identity, once. Requests for files never need to. */
  identify(): Promise<void> {
    const { options } = this.app
    if (!options.context && !options.identity) return NOTHING_TO_READ
    return (this.#identified ??= (async () => {
      if (options.context) this.context = await options.context(this.request)
      if (options.identity)
        this.identity = identityText(await options.identity(this.request), 'The identity option')
    })())
  }

  /** Every failure goes through here. It tells the application, and returns what the browser may know. */
  report(error: unknown, component?: string, hasActed = this.hasActed): Failure {
    const { hooks, options, dev } = this.app
    const status = statusOf(error)
    const prefix = component ? `<${component}>: ` : ''
    hooks.emit('error', { error, exchange: this, component, status })
    const details = { request: this.request, component, status }
    if (options.onError) tellObserver('onError', () => options.onError?.(error, details))
    // A refusal during shutdown is routine, and the browser retries it.
    else if (status >= 500 && !(error instanceof LiVueError && error.code === CLOSING))
      console.error(`[LiVue] ${prefix}`, error)
    const failure = toFailure(error, prefix, dev)
    return hasActed ? afterAction(failure) : failure
  }
}

export const JSON_HEADERS = {
  'content-type': 'application/json',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
}

const TEXT = Symbol('text')
type JsonResponse = Response & { [TEXT]?: string }

export const jsonResponse = (body: unknown, status = 200): Response =>
  jsonTextResponse(JSON.stringify(body), status)

export function jsonTextResponse(text: string, status = 200): Response {
  // A copy, as a server adapter may add Content-Length to the object that it is given.
  const response: JsonResponse = new Response(text, { status, headers: { ...JSON_HEADERS } })
  response[TEXT] = text
  return response
}

/** The body of a response from `jsonResponse`. Reading it from the response would cost a stream. */
export const jsonTextOf = (response: JsonResponse): string | undefined => response[TEXT]

/** Runs a request through the features' wrappers. A failure becomes a response, by default in JSON. */
export async function serve(
  exchange: Exchange,
  respond: () => Promise<Response>,
  onFailure: (failure: Failure) => Response | Promise<Response> = (failure) =>
    jsonResponse(failure, failure.status),
): Promise<Response> {
  const fail = (error: unknown): Response | Promise<Response> => {
    const failure = exchange.report(error)
    if (failure.retryAfter) exchange.headers.push(['Retry-After', String(failure.retryAfter)])
    return onFailure(failure)
  }
  // A page that another engine writes is served in several parts.
  exchange.isAnswered = false
  const response = await exchange.app.steps.request.run(exchange, () => respond().catch(fail)).catch(fail)
  exchange.isAnswered = true
  for (const [name, value] of exchange.headers) response.headers.append(name, value)
  return response
}
