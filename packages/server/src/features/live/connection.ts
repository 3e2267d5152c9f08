import { LIVE_KEEP_ALIVE_MS, type LiveEvent } from '../../../../protocol/src/wire/live.js'
import type { Limits } from '../../kernel/limits.js'
import type { Subscription } from './grants.js'

const KEEP_ALIVE = Buffer.from(': keepalive\n\n')
/** A reader that takes nothing for this long is gone, even if its socket has not said so. */
const STALL_MS = 2 * LIVE_KEEP_ALIVE_MS

export const encodeEvent = (event: LiveEvent): Uint8Array => Buffer.from(`data: ${JSON.stringify(event)}\n\n`)

const byteLengthOf = (bytes: Uint8Array): number => bytes.byteLength

interface Owner {
  readonly limits: Limits
  /** Called once, when the connection has ended for any reason. */
  release(connection: Connection): void
}

/** One browser's event stream. A process holds thousands, so it has no timer, listener or request of its own. */
export class Connection {
  readonly body: ReadableStream<Uint8Array>
  isOpen = true
  #controller!: ReadableStreamDefaultController<Uint8Array>
  /** The events that came while the first one was being prepared. */
  #early?: Uint8Array[] = []
  #writtenAt = Date.now()
  /** When the queue was last seen empty. */
  #drainedAt = Date.now()
  #wasAskedToRenew = false

  constructor(
    readonly owner: Owner,
    readonly subscriptions: Subscription[],
    /** Whom it is counted against, if anyone. */
    readonly client: string | undefined,
  ) {
    this.body = new ReadableStream<Uint8Array>(this, { highWaterMark: 0, size: byteLengthOf })
  }

  /** For `ReadableStream`, whose source this is. */
  start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    this.#controller = controller
  }

  /** For `ReadableStream`: the reader has taken everything. */
  pull(): void {
    this.#drainedAt = Date.now()
  }

  /** For `ReadableStream`: the browser has left. */
  cancel(): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.owner.release(this)
  }

  get #queuedBytes(): number {
    return -(this.#controller.desiredSize ?? 0)
  }

  /** Sends the first event, and then those that were held back for it. */
  begin(versions: Record<string, string>): void {
    const early = this.#early ?? []
    this.#early = undefined
    for (const bytes of [encodeEvent({ versions }), ...early]) this.write(bytes)
  }

  write(bytes: Uint8Array): void {
    if (!this.isOpen) return
    if (this.#early) return void this.#early.push(bytes)
    if (this.#queuedBytes > this.owner.limits.liveQueue) return this.#cutOff()
    this.#writtenAt = Date.now()
    if (this.#queuedBytes === 0) this.#drainedAt = this.#writtenAt
    this.#controller.enqueue(bytes)
  }

  /** The browser connects again, and catches up by comparing versions. */
  end(): void {
    if (this.isOpen) this.#controller.close()
    this.cancel()
  }

  /** Unlike `end`, this frees what is queued. */
  #cutOff(): void {
    this.#controller.error(new Error('A live stream was cut, as its browser reads too slowly.'))
    this.cancel()
  }

  /** Called every few seconds, for all that depends on time. */
  tick(now: number): void {
    if (this.#queuedBytes > 0 && now - this.#drainedAt > STALL_MS) return this.#cutOff()
    const lifetime = this.owner.limits.grantSeconds * 1000
    const left = Math.min(...this.subscriptions.map(({ until }) => until)) - now
    if (left <= 0) return this.end()
    if (left < lifetime / 3 && lifetime < Infinity && !this.#wasAskedToRenew) {
      this.#wasAskedToRenew = true
      // More than just the grant that is due, so that the browser replaces its stream less often.
      this.write(encodeEvent({ renewBefore: now + lifetime / 2 }))
    } else if (now - this.#writtenAt >= LIVE_KEEP_ALIVE_MS) this.write(KEEP_ALIVE)
  }
}
