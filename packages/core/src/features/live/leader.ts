import type { Grant, LiveEvent } from '../../../../protocol/src/wire/live.js'
import type { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'
import { backoffDelay, type Backoff } from '../../support/retry.js'
import { Stream } from './stream.js'

/** The wide jitter keeps the viewers of a restarting server from all coming back at once. */
export const BACKOFF: Backoff = { first: 600, factor: 2, max: 10_000, jitter: 0.8 }
/** A page's components start one by one, and a visit replaces them. One new stream serves all such changes. */
const SETTLE_MS = 30
/** A stream that ends sooner than this does not reset the backoff. */
const STABLE_MS = 5000

/** What the leader tells every tab. */
export interface News extends LiveEvent {
  /** The version of every key that is being heard. It is empty while there is no stream. */
  versions: Record<string, string>
  /** The keys whose grants the server did not accept. */
  refused?: string[]
}

/** Of several grants for one key, the one that lasts longest. */
export function latestGrants(grants: Grant[]): Map<string, Grant> {
  return new Map([...grants].sort((a, b) => a.until - b.until).map((grant) => [grant.key, grant]))
}

/**
 * Holds the browser's one stream. Any process may answer a request, so a stream cannot be changed: when the
 * topics change, a new stream opens and then the old one closes.
 */
export class Leader {
  versions: Record<string, string> = {}
  #wanted = new Map<string, Grant>()
  #current?: Stream
  #opening?: Stream
  #openedAt = 0
  #renewBefore = 0
  #failures = 0
  #lastRefusal?: string
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    readonly runtime: Runtime,
    readonly tell: (news: News) => void,
  ) {}

  /** Takes the grants of all the tabs. */
  want(grants: Grant[]): void {
    this.#wanted = latestGrants(grants)
    this.#plan(SETTLE_MS)
  }

  /** Ends a long wait early, as when the network is back. */
  retrySoon(): void {
    if (this.#current || this.#failures < 2) return
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#plan(backoffDelay(BACKOFF, 1))
  }

  /** Drops a stream that is known to be dead, without waiting for its silence to show it. */
  interrupt(): void {
    this.stop()
    this.#fail()
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#current?.close()
    this.#opening?.close()
    this.#current = this.#opening = this.#timer = undefined
    this.versions = {}
  }

  /** Each render brings newer grants, which are only worth a new stream once the old ones are refused or due. */
  get #isOutdated(): boolean {
    const used = this.#current?.grants ?? new Map<string, Grant>()
    if (used.size !== this.#wanted.size) return true
    return [...this.#wanted.values()].some(({ key, until }) => {
      const old = used.get(key)
      return !old || (until > old.until && (old.until < this.#renewBefore || !(key in this.versions)))
    })
  }

  #plan(delay: number): void {
    if (this.#timer || this.#opening || !this.#isOutdated) return
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      if (this.#wanted.size === 0) this.stop()
      else if (!navigator.onLine) this.#fail()
      else if (this.#isOutdated) this.#open()
    }, delay)
  }

  #open(): void {
    const stream: Stream = new Stream(this.runtime, this.#wanted, {
      onEvent: (event) => (stream === this.#opening ? this.#switchTo(stream, event) : this.#pass(event)),
      onEnd: (refusal) => this.#onEnd(stream, refusal),
    })
    this.#opening = stream
  }

  #switchTo(stream: Stream, { versions = {} }: LiveEvent): void {
    this.#current?.close()
    this.#current = stream
    this.#opening = this.#lastRefusal = undefined
    this.#openedAt = performance.now()
    this.versions = versions
    this.tell({ versions, refused: [...stream.grants.keys()].filter((key) => !(key in versions)) })
    this.#plan(SETTLE_MS)
  }

  #pass(event: LiveEvent): void {
    this.versions = { ...this.versions, ...event.versions }
    this.#renewBefore = event.renewBefore ?? this.#renewBefore
    this.tell({ ...event, versions: this.versions })
    if (event.renewBefore) this.#plan(SETTLE_MS)
  }

  #onEnd(stream: Stream, refusal?: LiVueError): void {
    if (stream === this.#opening) this.#opening = undefined
    else {
      if (performance.now() - this.#openedAt > STABLE_MS) this.#failures = 0
      this.#current = undefined
      this.versions = {}
    }
    if (refusal?.code === 'live.grant') return this.#fail([...stream.grants.keys()])
    // An outage passes by itself, but a limit or a missing route needs the developer.
    if (refusal?.status && refusal.status < 500 && refusal.code !== this.#lastRefusal) {
      this.#lastRefusal = refusal.code
      console.warn(`[LiVue] Live updates are paused: ${refusal.message}`)
    }
    this.#fail()
  }

  #fail(refused?: string[]): void {
    this.tell({ versions: this.versions, refused })
    this.#plan(backoffDelay(BACKOFF, ++this.#failures))
  }
}
