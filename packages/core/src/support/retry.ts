import {
  CLOSING,
  ELAPSED,
  FIRST_SENT,
  OUTCOME_UNKNOWN,
  OUTCOME_UNKNOWN_MESSAGE,
  READY_ENDPOINT,
  REQUEST_ID,
} from '../../../protocol/src/wire/once.js'
import { delay, whenAborted } from '../kernel/dom/browser.js'
import { LiVueError } from '../kernel/errors.js'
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
  /**
   * Called after each failure, with the number of attempts so far. It throws to give up. It may return
   * a smaller number to back off by.
   */
  onFailure(error: LiVueError, attempts: number): number | void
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
    let failures: number
    try {
      return await attempt(count)
    } catch (error) {
      if (signal?.aborted) break
      failures = policy.onFailure(error as LiVueError, count) || count
    }
    await Promise.race([delay(backoffDelay(backoff, failures)), ...aborted])
  }
  return undefined
}

/** The connection failed, or the server is shutting down. */
export const isUnanswered = ({ code }: LiVueError): boolean => code === 'network' || code === CLOSING

/** A proxy got no answer from the server, which may or may not have had the request. */
export const isGatewayError = ({ code, status = 0 }: LiVueError): boolean =>
  code === 'request.refused' && status >= 502 && status <= 504

/** Server clock minus browser clock. Network delay makes this an underestimate, which is the safe side. */
const clockOf = ownedState<Runtime, { offset?: number }>(() => ({}))

/** Takes in the server's time from a page. The largest offset seen is the closest to the true one. */
export function noteServerTime(runtime: Runtime, time: number): void {
  const clock = clockOf(runtime)
  clock.offset = Math.max(clock.offset ?? -Infinity, time - Date.now())
}

/** Well within the time for which the server remembers a request id. */
const MAX_RESTART_MS = 30_000
const PROBE_TIMEOUT_MS = 5000
const PROBE_BACKOFF: Backoff = { first: 200, factor: 1.5, max: 2000, jitter: 0.25 }

/** Whether the server that made the page takes requests. Any answer but a gateway's counts. */
export const isServerReady = ({ config }: Runtime): Promise<boolean> =>
  fetch(`${config.endpoint}/${READY_ENDPOINT}`, {
    redirect: 'manual',
    signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
  }).then(
    ({ status }) => status < 502 || status > 504,
    () => false,
  )

/** The attempts at one request that must run only once, and what is known of their outcome. */
export class Attempts {
  // `crypto.randomUUID` is missing on plain HTTP.
  readonly #id = crypto.getRandomValues(new Uint32Array(4)).join('-').padEnd(16, '-')
  /** When the first attempt that may have run left: by the server's clock, and by the browser's steady one. */
  #firstSent?: { time: number; steadyTime: number }
  #isRetry = false
  /** The last failure, if it was a sign of a restart. */
  #restartSign?: LiVueError
  #waitsUntil?: number

  /** `isOurServer`: the request goes to the server that made the page. */
  constructor(
    readonly runtime: Runtime,
    readonly isOurServer: boolean,
  ) {}

  /** The idempotency headers for an attempt that leaves now. */
  headers(): Record<string, string> {
    const first = this.#firstSent
    this.#isRetry = !!first
    this.#firstSent ??= {
      time: Date.now() + (clockOf(this.runtime).offset ?? 0),
      steadyTime: performance.now(),
    }
    return {
      [REQUEST_ID]: this.#id,
      ...(first && { [FIRST_SENT]: `${first.time}` }),
      ...(first && this.isOurServer && { [ELAPSED]: `${Math.ceil(performance.now() - first.steadyTime)}` }),
    }
  }

  noteFailure(error: LiVueError): void {
    // This refusal is definite, so that attempt counts as never sent.
    if (error.code === CLOSING && !this.#isRetry) this.#firstSent = undefined
    const isRestart = this.isOurServer && (error.code === CLOSING || isGatewayError(error))
    this.#restartSign = isRestart ? error : undefined
  }

  /**
   * After a sign of a restart, waits until the server is back, or else fails as the last attempt did. An
   * attempt at a server that is down cannot be told from one that was lost, and would make a known outcome unknown.
   */
  async whenServerIsBack(signal?: AbortSignal): Promise<void> {
    if (!this.#restartSign) return
    this.#waitsUntil ??= performance.now() + MAX_RESTART_MS
    for (let count = 1; !(await isServerReady(this.runtime)); count++) {
      if (signal?.aborted || performance.now() > this.#waitsUntil) throw this.#restartSign
      await delay(backoffDelay(PROBE_BACKOFF, count))
    }
  }

  /** The error with which to give up, after this last failure. */
  outcome(cause: LiVueError): LiVueError {
    return this.#firstSent ? new LiVueError(OUTCOME_UNKNOWN, OUTCOME_UNKNOWN_MESSAGE, { cause }) : cause
  }
}
