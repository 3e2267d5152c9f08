import { setTimeout as sleep } from 'node:timers/promises'
import { CLOSING, READY_ENDPOINT } from '../../../protocol/src/wire/once.js'
import { LiVueError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { endpointsOf } from '../kernel/endpoints.js'
import type { Exchange } from '../kernel/exchange.js'
import { storeOf } from './store/index.js'

declare module '../kernel/app.js' {
  interface LiVueServer {
    /** Refuses new requests, lets running ones and open streams end, then closes the store. */
    close(options?: CloseOptions): Promise<void>
  }
  interface AppEvents {
    /** `livue.close()` has been called, and is about to wait for requests and streams. */
    closing: App
    /** `livue.close()` has stopped waiting for requests and streams. */
    closed: App
  }
}

export interface CloseOptions {
  /** Streams that are still open after this many milliseconds are ended. The default is 5,000. */
  timeout?: number
}

/** A response that is still being written after its request has been answered. */
export interface OpenStream {
  /** Ends it early. */
  abort(): void
  /** Settles once it has ended, for any reason. */
  done: Promise<unknown>
}

const POLL_MS = 10
/** How long an aborted stream's handler gets to tidy up while the store is still open. */
const ABORT_GRACE_MS = 1000

const openStreams = (): Set<OpenStream> => new Set()

/** Makes `livue.close()` wait for a stream. */
export function trackStream(app: App, stream: OpenStream): void {
  const streams = app.local(openStreams)
  const forget = (): unknown => streams.delete(stream)
  streams.add(stream)
  stream.done.then(forget, forget)
}

function refuse({ request, headers }: Exchange): never {
  headers.push(['Retry-After', '1'])
  // Makes the browser load a page again by itself.
  if (request.method === 'GET') headers.push(['Refresh', '1'])
  throw new LiVueError(CLOSING, 'This server is shutting down. Try again.', 503)
}

/** Probes and the runtime's own scripts need no store and change nothing. */
const isHarmless = ({ request, isUpdate }: Exchange): boolean =>
  isUpdate && request.method === 'GET' && /\/livue\/(ready$|runtime\/)/.test(new URL(request.url).pathname)

export function shutdown(app: App): void {
  const streams = app.local(openStreams)
  let running = 0
  let closed: Promise<void> | undefined

  // A handler may render a page for its request. That must not be refused, as the handler has already acted.
  const admitted = new WeakSet<Request>()

  endpointsOf(app).set(
    READY_ENDPOINT,
    async () => new Response(null, { status: closed ? 503 : 204, headers: { 'Cache-Control': 'no-store' } }),
  )

  app.steps.request.wrap(async (exchange, next) => {
    if (admitted.has(exchange.request)) return next()
    running++
    try {
      if (closed && !isHarmless(exchange)) refuse(exchange)
      admitted.add(exchange.request)
      return await next()
    } finally {
      running--
      admitted.delete(exchange.request)
      // Otherwise a keep-alive socket would bring every retry back to this process.
      if (closed) exchange.headers.push(['Connection', 'close'])
    }
  })

  async function drain(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout
    // Pauses at least once, so that a stream that has just ended can save its response for replays.
    do await sleep(POLL_MS)
    while (running + streams.size > 0 && Date.now() < deadline)
  }

  async function close(timeout: number): Promise<void> {
    app.hooks.emit('closing', app)
    await drain(timeout)
    for (const stream of streams) stream.abort()
    await drain(ABORT_GRACE_MS)
    app.hooks.emit('closed', app)
    await storeOf(app).close?.()
  }

  app.api.close = ({ timeout = 5000 } = {}) => (closed ??= close(timeout))
}
