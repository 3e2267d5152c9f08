import type { LiVueError } from '../kernel/errors.js'
import { hasUserAction } from '../kernel/calls.js'
import type { Runtime } from '../kernel/types.js'
import {
  Attempts,
  isGatewayError,
  isUnanswered,
  noteServerTime,
  withRetries,
  type Backoff,
} from '../support/retry.js'

declare module './configure.js' {
  interface Settings {
    /** How often a request that got no answer is sent again. The default is 5. */
    retries?: number
    /** Milliseconds of silence before the first retry. Each later attempt waits that much longer. The default is 30,000. */
    requestTimeout?: number
  }
}

/** The jitter keeps the tabs of a restarting server from all coming back at once. */
const BACKOFF: Backoff = { first: 200, factor: 2, max: 5000, jitter: 0.25 }

/** Sends a lost request again, but only to a server that has promised to run it once. */
export function retry(runtime: Runtime): void {
  const { config, hooks, steps } = runtime

  hooks.on('scan:done', () => {
    if (config.time) noteServerTime(runtime, config.time)
  })

  steps.request.wrap(async (batch, next) => {
    if (!config.time || !batch.updates[0]?.component.dialect.runsRequestsOnce) return next()
    const { headers } = batch
    const attempts = new Attempts(runtime, true)
    const wasOffline = !navigator.onLine
    const hasAction = batch.updates.some(hasUserAction)
    const attempt = async (count: number) => {
      if (count > 1) await attempts.whenServerIsBack()
      batch.headers = { ...headers, ...attempts.headers() }
      // A slow action may time out too. That is safe: the server answers the retry with the first attempt's result.
      batch.timeout = (config.requestTimeout ?? 30_000) * count
      return next()
    }
    const onFailure = (error: LiVueError, count: number): void => {
      if (wasOffline || !(isUnanswered(error) || isGatewayError(error))) throw error
      attempts.noteFailure(error)
      if (count > (config.retries ?? 5)) throw hasAction ? attempts.outcome(error) : error
    }
    return withRetries(attempt, { backoff: BACKOFF, onFailure })
  })
}
