import { describe } from '../errors.js'
import type { App } from './app.js'
import type { Context } from './options.js'

/** A key for data that a feature keeps on an exchange or a run. Calling it gives the first value. */
export type Local<Value> = () => Value

export class Locals {
  #values?: Map<Local<unknown>, unknown>

  /** What a feature keeps here, made on first use. */
  local<Value>(key: Local<Value>): Value {
    this.#values ??= new Map()
    let value = this.#values.get(key) as Value
    if (value === undefined && !this.#values.has(key)) this.#values.set(key, (value = key()))
    return value
  }
}

const NOTHING_TO_READ = Promise.resolve()

/** One HTTP request and what is known about it. */
export class Exchange extends Locals {
  context = {} as Context
  /** Absent when the application has no `identity` option. Someone who is not signed in is `''`. */
  identity?: string
  nonce?: string
  /** True for a request to `/livue/`, and false for a page or an ordinary route. */
  isUpdate = false
  /** Added to the response, whichever it turns out to be. */
  readonly headers: [name: string, value: string][] = []
  /** The newest snapshot of each component that this request has changed. */
  readonly snapshots = new Map<string, string>()
  #identified?: Promise<void>

  constructor(
    readonly app: App,
    readonly request: Request,
  ) {
    super()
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
      if (options.identity) this.identity = String((await options.identity(this.request)) ?? '')
    })())
  }
}

export const JSON_HEADERS = {
  'content-type': 'application/json',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
}

const TEXT = Symbol('text')
type JsonResponse = Response & { [TEXT]?: string }

export function jsonResponse(body: unknown, status = 200): Response {
  const text = JSON.stringify(body)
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
  onFailure: (failure: ReturnType<App['report']>) => Response = (failure) =>
    jsonResponse(failure, failure.status),
): Promise<Response> {
  const { app } = exchange
  const fail = (error: unknown): Response => onFailure(app.report(error, exchange))
  const response = await app.steps.request.run(exchange, () => respond().catch(fail)).catch(fail)
  for (const [name, value] of exchange.headers) response.headers.append(name, value)
  return response
}
