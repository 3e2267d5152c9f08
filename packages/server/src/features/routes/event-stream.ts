import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  END_COMMENT,
  Header,
  KEEP_ALIVE_MS,
  type StreamEvents,
} from '../../../../protocol/src/wire/routes.js'
import { LiVueError } from '../../errors.js'

/** With more than this waiting to be read, an awaited write waits. */
const HIGH_WATER_BYTES = 64 * 1024
/** A handler that never awaits its writes must not fill the memory for a browser that is not reading. */
const MAX_QUEUED_BYTES = 64 * 1024 * 1024

export const streamHeaders = (marksEnd: boolean): Record<string, string> => ({
  'Content-Type': 'text/event-stream',
  'Cache-Control': 'no-cache, no-store, no-transform',
  'X-Accel-Buffering': 'no',
  [Header.response]: 'true',
  [Header.stream]: '1',
  ...(marksEnd && { [Header.streamEnd]: '1' }),
  // Middleware that finds no ETag reads the whole body to make one, which would hold a feed back for good.
  ETag: `W/"${randomUUID()}"`,
})

/** Every line of a value gets its own prefix, so no text can end an event or begin another. */
export function formatEvent<Name extends keyof StreamEvents>(name: Name, lines: StreamEvents[Name]): string {
  const data = Object.entries<string | undefined>(lines).flatMap(
    ([key, value]) => value?.split(/\r\n|[\r\n]/).map((line) => `data: ${key} ${line}\n`) ?? [],
  )
  return `event: ${name}\n${data.join('')}\n`
}

/** The body of a reply, with keep-alives and back-pressure. */
export class EventStream {
  readonly body: ReadableStream<Uint8Array>
  /** Settles at the first write, after which the status can no longer change. */
  readonly opened: Promise<void>
  isOpen = false
  #isClosed = false
  #open!: () => void
  #controller!: ReadableStreamDefaultController<Uint8Array>
  readonly #waiting: (() => void)[] = []
  readonly #keepAlive?: NodeJS.Timeout

  /** `leaving` is aborted when the body is cancelled. */
  constructor(
    readonly leaving: AbortController,
    keepsAlive: boolean,
    readonly marksEnd: boolean,
  ) {
    this.opened = new Promise((resolve) => (this.#open = resolve))
    this.body = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.#controller = controller),
        pull: () => this.#release(),
        cancel: () => {
          this.#isClosed = true
          leaving.abort()
        },
      },
      { highWaterMark: HIGH_WATER_BYTES, size: (bytes) => bytes.byteLength },
    )
    if (keepsAlive)
      this.#keepAlive = setInterval(
        () => this.#hasRoom && this.write(': keepalive\n\n'),
        KEEP_ALIVE_MS,
      ).unref()
    leaving.signal.addEventListener('abort', () => {
      clearInterval(this.#keepAlive)
      this.#release()
    })
  }

  get #room(): number {
    return this.#controller.desiredSize ?? 0
  }

  get #hasRoom(): boolean {
    return this.#room > 0
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve()
  }

  /** Does nothing once the stream is closed. */
  write(text: string): void {
    if (this.#isClosed) return
    if (this.#room < -MAX_QUEUED_BYTES) {
      const message =
        'The reply is written faster than the browser reads it. Await each call: await reply.state(…).'
      throw new LiVueError('stream.overflow', message)
    }
    this.#push(text)
  }

  #push(text: string): void {
    this.#controller.enqueue(Buffer.from(text))
    this.#keepAlive?.refresh()
    this.isOpen = true
    this.#open()
  }

  /** Resolves when there is room for more, or nobody is left to read it. */
  async ready(): Promise<void> {
    // Waits a full turn of the event loop, so that a loop of writes cannot starve sockets and timers.
    await nextTurn()
    while (!this.#hasRoom && !this.#isClosed && !this.leaving.signal.aborted)
      await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  close(lastEvent?: string): void {
    if (!this.#isClosed) {
      if (lastEvent) this.#push(lastEvent)
      // Not through `#push`: a reply with no events must stay unopened, so that it can still get a status.
      if (this.marksEnd) this.#controller.enqueue(Buffer.from(`: ${END_COMMENT}\n\n`))
      this.#controller.close()
    }
    this.#isClosed = true
    clearInterval(this.#keepAlive)
    this.#release()
  }
}
