import type { Store } from '../store/index.js'
import { finishedEntry, runningEntry, type Answer } from './entry.js'

/** How long an answer is kept. Browsers stop retrying well before. */
export const TTL_SECONDS = 60
const HEARTBEAT_MS = 2000
/** If a running request's entry has not been renewed for this long, its process is taken to be dead. */
export const LEASE_MS = 5 * HEARTBEAT_MS

/**
 * The request ids that this process is running. It renews their store entries, so that others can tell a
 * slow process from a dead one.
 */
export class Claims {
  readonly #running = new Set<string>()
  #timer?: NodeJS.Timeout

  constructor(readonly store: Store) {}

  /** Gives false if the id has been seen before, by any process. */
  async take(key: string): Promise<boolean> {
    if (this.#running.has(key) || !(await this.store.add(key, runningEntry(), TTL_SECONDS))) return false
    this.#running.add(key)
    this.#timer ??= setInterval(() => this.#renew(), HEARTBEAT_MS).unref()
    return true
  }

  isRunningHere(key: string): boolean {
    return this.#running.has(key)
  }

  finish(key: string, answer?: Answer): Promise<void> {
    this.#running.delete(key)
    return this.store.set(key, finishedEntry(answer), TTL_SECONDS)
  }

  #renew(): void {
    // A renewal that fails only makes a retry give up sooner.
    for (const key of this.#running) this.store.set(key, runningEntry(), TTL_SECONDS).catch(() => {})
    if (this.#running.size > 0) return
    clearInterval(this.#timer)
    this.#timer = undefined
  }
}
