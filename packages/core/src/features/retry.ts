import { delay } from '../kernel/dom/browser.js'
import { LiVueError } from '../kernel/errors.js'
import { hasUserAction } from '../kernel/message.js'
import type { Runtime } from '../kernel/runtime.js'
import {
  CLOSING,
  FIRST_SENT,
  OUTCOME_UNKNOWN,
  OUTCOME_UNKNOWN_MESSAGE,
  REQUEST_ID,
} from '../../../protocol/src/wire/once.js'

declare module '../compat/html/index.js' {
  interface Settings {
    /** How often a request that got no answer is sent again. The default is 5. */
    retries?: number
    /** Milliseconds of silence before the first retry. Each later attempt waits that much longer. The default is 30,000. */
    requestTimeout?: number
  }
}

const FIRST_DELAY_MS = 200
const MAX_DELAY_MS = 5000

/** Never more than the server's clock is ahead of ours, as a page arrives after it was made. */
let clockOffset: number | undefined

/**
 * Call as a request first leaves. Send `first` with that attempt and `again` with each later one,
 * and our server runs it once.
 */
export function onceHeaders(): Record<'first' | 'again', Record<string, string>> {
  // `crypto.randomUUID` is missing on plain HTTP.
  const first = { [REQUEST_ID]: crypto.getRandomValues(new Uint32Array(4)).join('-').padEnd(16, '-') }
  return { first, again: { ...first, [FIRST_SENT]: `${Date.now() + (clockOffset ?? 0)}` } }
}

/** Nothing answered, or a gateway did in the server's place. */
export const isLost = ({ code, status = 0 }: LiVueError): boolean =>
  code === 'network' || code === CLOSING || (code === 'request.refused' && status > 501 && status < 505)

/** Sends a lost request again, but only to a server that has promised to run it once. */
export function retry({ config, hooks, steps, errorHandlers }: Runtime): void {
  /** Failures that need no alert: the user has seen one, or did not ask for the request. */
  const quiet = new WeakSet<LiVueError>()

  hooks.on('scan:done', () => {
    if (config.time) clockOffset = Math.max(clockOffset ?? -Infinity, config.time - Date.now())
  })

  steps.request.wrap(async (batch, next) => {
    if (!config.time || !batch.messages[0]?.component.dialect.runsRequestsOnce) return next()
    const { first, again } = onceHeaders()
    const retries = navigator.onLine ? (config.retries ?? 5) : 0
    const hasAction = batch.messages.some(hasUserAction)
    Object.assign(batch.headers, first)
    for (let attempt = 0; ; attempt++) {
      // Safe for a slow action too: the retry waits for the first attempt's answer.
      batch.timeout = (config.requestTimeout ?? 30_000) * (attempt + 1)
      try {
        return await next()
      } catch (error) {
        if (!hasAction) quiet.add(error as LiVueError)
        if (!retries || !isLost(error as LiVueError)) throw error
        if (attempt >= retries)
          throw hasAction ? new LiVueError(OUTCOME_UNKNOWN, OUTCOME_UNKNOWN_MESSAGE, { cause: error }) : error
      }
      Object.assign(batch.headers, again)
      // Spread out, so that the tabs of a server that is coming back do not all return at once.
      await delay(Math.min(FIRST_DELAY_MS * 2 ** attempt, MAX_DELAY_MS) * (0.75 + Math.random() / 2))
    }
  })

  // The user must hear of this one, also where the application shows no errors.
  hooks.on('error', ({ error }) => {
    if (!(error instanceof LiVueError) || error.code !== OUTCOME_UNKNOWN) return
    if (!errorHandlers.size && !quiet.has(error)) setTimeout(alert, 0, error.message)
    quiet.add(error)
  })
}
