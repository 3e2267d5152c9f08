import { CLOSING, FIRST_SENT, REQUEST_ID } from '../../../protocol/src/wire/once.js'
import { delay, whenAborted } from '../kernel/dom/browser.js'
import type { LiVueError } from '../kernel/errors.js'
import type { Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

/** Exponential backoff, in milliseconds. */
export interface Backoff {
  first: number
  factor: number
  max: number
  /** How far each wait may vary at random: 0.25 is up to a quarter either way. */
  jitter?: number
}

export interface RetryPolicy {
  backoff: Backoff
  /** Called after each failure, with the number of attempts so far. It throws to give up. */
  onFailure(error: LiVueError, attempts: number): void
  /** Aborting it ends the wait and the retries, with no error. */
  signal?: AbortSignal
}

/** How long to wait after this many failed attempts. */
export function backoffDelay({ first, factor, max, jitter = 0 }: Backoff, attempts: number): number {
  return Math.min(first * factor ** (attempts - 1), max) * (1 + jitter * (2 * Math.random() - 1))
}

/** Calls `attempt` with 1, 2, 3… until it succeeds, `onFailure` throws or the signal aborts. */
export function withRetries<Result>(
  attempt: (count: number) => Promise<Result>,
  policy: RetryPolicy & { signal?: undefined },
): Promise<Result>
export function withRetries<Result>(
  attempt: (count: number) => Promise<Result>,
  policy: RetryPolicy,
): Promise<Result | undefined>
export async function withRetries<Result>(
  attempt: (count: number) => Promise<Result>,
  policy: RetryPolicy,
): Promise<Result | undefined> {
  const { backoff, signal } = policy
  const aborted = signal ? [whenAborted(signal)] : []
  for (let count = 1; !signal?.aborted; count++) {
    try {
      return await attempt(count)
    } catch (error) {
      if (signal?.aborted) break
      policy.onFailure(error as LiVueError, count)
    }
    await Promise.race([delay(backoffDelay(backoff, count)), ...aborted])
  }
  return undefined
}

/** The connection failed, or the server is shutting down. */
export const isUnanswered = ({ code }: LiVueError): boolean => code === 'network' || code === CLOSING

/** Server clock minus browser clock. Network delay makes this an underestimate, which is the safe side. */
const clockOf = ownedState<Runtime, { offset?: number }>(() => ({}))

/** Takes in the server's time from a page. The largest offset seen is the closest to the true one. */
export function noteServerTime(runtime: Runtime, time: number): void {
  const clock = clockOf(runtime)
  clock.offset = Math.max(clock.offset ?? -Infinity, time - Date.now())
}

/**
 * The idempotency headers for one request. Call this when it is first sent. Send `first` with that
 * attempt and `again` with each retry, and our server runs the request only once.
 */
export function onceHeaders(runtime: Runtime): Record<'first' | 'again', Record<string, string>> {
  // `crypto.randomUUID` is missing on plain HTTP.
  const first = { [REQUEST_ID]: crypto.getRandomValues(new Uint32Array(4)).join('-').padEnd(16, '-') }
  return { first, again: { ...first, [FIRST_SENT]: `${Date.now() + (clockOf(runtime).offset ?? 0)}` } }
}
