import { setTimeout as sleep } from 'node:timers/promises'
import { LiVueError, messageOf } from '../../errors.js'
import type { RedisSource } from './redis-clients.js'
import type { Link } from './redis-link.js'

/** A Redis that stays silent for this long counts as gone. TCP can take minutes to notice a dead peer. */
const TIMEOUT_MS = 2000
/** A slow attempt to connect goes on beside newer ones for this long. */
export const MAX_CONNECT_MS = 15_000
/** The least time between two attempts to connect. */
const RECONNECT_MS = 200

/** Redis begins an error reply with a code in capitals. Any other error is the client's or the socket's. */
const ERROR_REPLY = /^[A-Z]{3,} /
/** The server did not run the command, because it is not, or not yet, a working primary. */
const WRONG_SERVER = /^(READONLY|MASTERDOWN|LOADING|CLUSTERDOWN) /

/** Rejects if `work` takes longer. It waits one more turn, in case this process was blocked and the answer has arrived. */
export function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Error(`Redis gave no answer in ${ms} ms.`))
    const timer = setTimeout(() => setImmediate(giveUp), ms).unref()
    void work.then(resolve, reject).then(() => clearTimeout(timer))
  })
}

export function unavailable(cause: unknown): LiVueError {
  if (cause instanceof LiVueError) return cause
  if (messageOf(cause).startsWith('MOVED '))
    cause = new Error('This Redis is a Cluster. Give the store option a client from createCluster().', {
      cause,
    })
  // The browser sees this message, so the address and the reason stay in the cause.
  const message = "The server's store (Redis) is not available. Try again in a moment."
  return new LiVueError('store.unavailable', message, 503, { cause })
}

/**
 * Keeps one working link to Redis, from first use until `close()`. A link that breaks, goes silent or
 * reaches a replica is replaced, which also resolves its host name or asks its Sentinels again.
 */
export class RedisConnection {
  /** When the present link connected. */
  connectedAt = 0
  #link?: Link
  /** Every link that is not yet destroyed, with the number of its unanswered commands. */
  readonly #links = new Map<Link, number>()
  /** Settles when the first attempt since the last loss has ended. Commands wait for that one only. */
  #firstAttempt?: Promise<void>
  #attemptedAt = -Infinity
  #failure: unknown
  #isClosed = false

  /** `onConnected` runs for each new link. */
  constructor(
    readonly source: RedisSource,
    readonly onConnected: () => void,
  ) {}

  /** Runs commands on the link. Fails with `store.unavailable`, at once if Redis is known to be down. */
  async use<Result>(work: (link: Link) => Promise<Result>): Promise<Result> {
    try {
      return await this.#run(work).catch((error: unknown) => {
        if (!WRONG_SERVER.test(messageOf(error))) throw error
        // A refused command has changed nothing, so it is safe to send it to the new primary.
        return this.#run(work)
      })
    } catch (error) {
      throw unavailable(error)
    }
  }

  close(): void {
    this.#isClosed = true
    this.#link = undefined
    for (const link of this.#links.keys()) this.#destroy(link)
  }

  async #run<Result>(work: (link: Link) => Promise<Result>): Promise<Result> {
    if (!this.#link && !this.#isClosed) await (this.#firstAttempt ??= this.#reconnect())
    if (this.#isClosed) throw new LiVueError('store.closed', 'The store was closed by livue.close().', 503)
    const link = this.#link
    if (!link) throw this.#failure
    this.#countCommands(link, 1)
    try {
      return await within(TIMEOUT_MS, work(link))
    } catch (error) {
      const message = messageOf(error)
      if (WRONG_SERVER.test(message) || !ERROR_REPLY.test(message)) this.#replace(link, error)
      throw error
    } finally {
      this.#countCommands(link, -1)
    }
  }

  /** A replaced link lives until its commands have ended, as those for a Cluster's healthy nodes will succeed. */
  #countCommands(link: Link, change: number): void {
    const count = this.#links.get(link)
    if (count === undefined) return
    this.#links.set(link, count + change)
    if (count + change === 0 && link !== this.#link) this.#destroy(link)
  }

  #destroy(link: Link): void {
    if (this.#links.delete(link)) link.destroy()
  }

  #replace(link: Link, reason: unknown): void {
    if (link !== this.#link) return
    this.#link = undefined
    this.#failure = reason
    this.#countCommands(link, 0)
    this.#firstAttempt = this.#reconnect()
  }

  /** Tries until there is a link. Resolves after the first attempt, whatever its result. */
  async #reconnect(isAwaited = true): Promise<void> {
    const pause = this.#attemptedAt + RECONNECT_MS - performance.now()
    if (pause > 0) await sleep(pause, undefined, { ref: isAwaited })
    if (this.#link || this.#isClosed) return
    this.#attemptedAt = performance.now()
    await this.#connect().catch((error: unknown) => {
      this.#failure = error
      void this.#reconnect(false)
    })
  }

  async #connect(): Promise<void> {
    let failConnecting: (reason: unknown) => void = () => {}
    const link = await this.source.createLink((reason) => {
      failConnecting(reason)
      this.#replace(link, reason)
    })
    if (this.#isClosed) return
    this.#links.set(link, 0)
    const connected = new Promise((resolve, reject) =>
      link.connect().then(resolve, (failConnecting = reject)),
    )
    // The clock starts here, since loading the client library can take seconds on a busy machine.
    await within(TIMEOUT_MS, this.#adopt(link, connected))
  }

  /** Makes this the link in use once it has connected, unless another was quicker. */
  async #adopt(link: Link, connected: Promise<unknown>): Promise<void> {
    try {
      await within(MAX_CONNECT_MS, connected)
      if (this.#link || this.#isClosed) return
      this.#link = link
      this.connectedAt = Date.now()
      this.onConnected()
    } finally {
      // Also after `close()`, since a client that is destroyed while it connects may still open its socket.
      if (link !== this.#link) {
        this.#links.delete(link)
        link.destroy()
      }
    }
  }
}
