import type { Failure, UpdateRequest } from '../../../protocol/src/wire.js'
import { OUTCOME_UNKNOWN } from '../../../protocol/src/wire/once.js'
import { KEEP_ALIVE_MS } from '../../../protocol/src/wire/routes.js'
import { NDJSON, type StreamLine } from '../../../protocol/src/wire/streaming.js'
import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { answer, checkUpdate } from '../kernel/batch.js'
import { readJson } from '../kernel/body.js'
import { extendComponent, type Component } from '../kernel/component.js'
import { extendDeadline } from '../kernel/deadline.js'
import { endpointsOf } from '../kernel/endpoints.js'
import type { Exchange } from '../kernel/exchange.js'
import { checkPost } from '../kernel/origin.js'
import { runOf, type Run } from '../kernel/run.js'
import { once } from './once/index.js'
import { trackStream } from './shutdown.js'

export interface StreamOptions {
  /** Whether this takes the place of what the element shows. By default only a call's first piece does. */
  replace?: boolean
}

declare module '../kernel/component.js' {
  interface Component {
    /** Shows text at once in this component's `v-stream` element of that name. Call the action with `livue.stream()`. */
    stream(to: string, text: string | number, options?: StreamOptions): void
    /** Shows each piece as it comes, until they end or the browser leaves. Gives all that was shown. */
    stream(to: string, pieces: AsyncIterable<string>, options?: StreamOptions): Promise<string>
    /** Aborts when nobody is reading the stream any more, or the server is closing. */
    readonly streamSignal: AbortSignal
  }
}

const CLOSE_GRACE_MS = 500
const BUFFER_BYTES = 64 * 1024

const INTERRUPTED: Failure = {
  status: 409,
  code: 'stream.interrupted',
  error: 'The connection broke while the answer was being written, so it may be incomplete.',
}

/** The response of one streamed call. */
class Channel {
  readonly stopper = new AbortController()
  readonly body: ReadableStream<Uint8Array>
  /** Resolves at the first line. Headers wait for it, so that a cookie set before that line is still sent. */
  readonly begun: Promise<void>
  /** The action has read the abort signal, or was stopped by it, and so may have ended early. */
  isSignalWatched = false
  #begin?: () => void
  #output?: ReadableStreamDefaultController<Uint8Array>
  #waiting: (() => void)[] = []

  constructor() {
    this.begun = new Promise((begin) => (this.#begin = begin))
    const wake = (): void => this.#waiting.splice(0).forEach((resume) => resume())
    this.stopper.signal.addEventListener('abort', wake)
    this.body = new ReadableStream<Uint8Array>(
      {
        start: (output) => void (this.#output = output),
        pull: wake,
        cancel: () => {
          this.#output = undefined
          this.stopper.abort()
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: BUFFER_BYTES }),
    )
  }

  /** With nothing, a blank line, which readers skip. */
  send(line?: StreamLine): void {
    this.#output?.enqueue(Buffer.from(`${line ? JSON.stringify(line) : ''}\n`))
    this.#begin?.()
  }

  /** Resolves when the reader has caught up. */
  async room(): Promise<void> {
    const isFull = (this.#output?.desiredSize ?? 1) <= 0 && !this.stopper.signal.aborted
    if (isFull) await new Promise<void>((resume) => this.#waiting.push(resume))
  }

  end(): void {
    this.#output?.close()
    this.#output = undefined
  }
}

const streamed = (): { channel?: Channel } => ({})
const startedTargets = (): Set<string> => new Set()

function show(run: Run, to: string, text: unknown, { replace }: StreamOptions): void {
  if (typeof to !== 'string' || (typeof text !== 'string' && typeof text !== 'number')) {
    throw new LiVueError(
      'stream.invalid',
      `stream() takes the name of a v-stream element and text, and was given ${describe(to)} and ${describe(text)}. Markup belongs in render().`,
    )
  }
  const started = run.local(startedTargets)
  const { channel } = run.exchange.local(streamed)
  if (!channel && started.size === 0)
    run.warn(
      `Nothing was streamed to "${to}", because this request is no stream. Call the action with livue.stream('name').`,
    )
  extendDeadline(run.exchange)
  channel?.send({ stream: { to, content: String(text), replace: replace ?? !started.has(to) } })
  started.add(to)
}

async function showEach(
  run: Run,
  to: string,
  pieces: AsyncIterable<string>,
  options: StreamOptions,
): Promise<string> {
  const { channel } = run.exchange.local(streamed)
  let shown: string | undefined
  for await (const piece of pieces) {
    if (channel?.stopper.signal.aborted) {
      channel.isSignalWatched = true
      break
    }
    show(run, to, piece, shown === undefined ? options : {})
    shown = (shown ?? '') + piece
    await channel?.room()
  }
  return shown ?? ''
}

extendComponent({
  stream(this: Component, to: string, content: unknown, options: StreamOptions = {}) {
    const arePieces = content instanceof Object && Symbol.asyncIterator in content
    return arePieces
      ? showEach(runOf(this), to, content as AsyncIterable<string>, options)
      : (show(runOf(this), to, content, options) as never)
  },
  get streamSignal() {
    const { exchange } = runOf(this as Component)
    const { channel } = exchange.local(streamed)
    if (!channel) return exchange.request.signal
    channel.isSignalWatched = true
    return channel.stopper.signal
  },
})

async function respond(exchange: Exchange, request: UpdateRequest): Promise<Response> {
  const channel = new Channel()
  const abort = (): void => channel.stopper.abort()
  const keepAlive = setInterval(() => channel.send(), KEEP_ALIVE_MS).unref()
  exchange.local(streamed).channel = channel
  exchange.request.signal.addEventListener('abort', abort)
  if (exchange.request.signal.aborted) abort()

  const done = answer(exchange, request)
    // If the browser has left, only a retry will read this line, and it must not mistake a partial answer for a
    // complete one.
    .then((reply) =>
      channel.send(exchange.request.signal.aborted && channel.isSignalWatched ? INTERRUPTED : reply),
    )
    .finally(() => {
      clearInterval(keepAlive)
      channel.end()
    })
  // An action that does not watch its signal must not keep the connection, and so the process, alive.
  const cutOff = (): void => {
    channel.send({
      status: 503,
      code: OUTCOME_UNKNOWN,
      error: 'The server stopped before the action had ended.',
    })
    channel.end()
  }
  trackStream(exchange.app, {
    done,
    abort() {
      abort()
      setTimeout(cutOff, CLOSE_GRACE_MS).unref()
    },
  })
  await Promise.race([channel.begun, done])
  return new Response(channel.body, {
    headers: { 'Content-Type': NDJSON, 'Cache-Control': 'no-store, no-transform', 'X-Accel-Buffering': 'no' },
  })
}

/** `POST /livue/stream`: one update, whose answer comes after the pieces that its action sends. */
export function streaming(app: App): void {
  endpointsOf(app).set('stream', async (exchange) => {
    checkPost(exchange)
    const request: unknown = await readJson(exchange)
    checkUpdate(request, app.limits)
    await exchange.identify()
    return once(exchange, () => respond(exchange, request))
  })
}
