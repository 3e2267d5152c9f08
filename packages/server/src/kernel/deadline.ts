import type { Exchange } from './exchange.js'
import { limitError } from './limits.js'

/** A timer fires at once if its delay does not fit in 32 bits. */
const MAX_DELAY_MS = 2 ** 31 - 1

const running = (): { timer?: NodeJS.Timeout } => ({})

/** Starts the `actionSeconds` limit afresh. Work that is still sending output is not stuck. */
export function extendDeadline(exchange: Exchange): void {
  exchange.local(running).timer?.refresh()
}

/**
 * Stops waiting for `work` after `limits.actionSeconds`. JavaScript cannot cancel it, so it may still take
 * effect. `onExpiry` stops what can be stopped, or returns false to go on waiting.
 */
export function withDeadline<Result>(
  exchange: Exchange,
  work: Promise<Result>,
  onExpiry: () => boolean | void,
): Promise<Result> {
  const { actionSeconds } = exchange.app.limits
  if (actionSeconds * 1000 > MAX_DELAY_MS) return work
  return new Promise((resolve, reject) => {
    const current = exchange.local(running)
    const timer = (current.timer = setTimeout(() => {
      if (onExpiry() === false) return void timer.refresh()
      current.timer = undefined
      work.catch((error: unknown) => exchange.report(error))
      const cause = 'The server stopped waiting for this action, which may or may not have taken effect.'
      reject(limitError('actionSeconds', actionSeconds, { cause }))
    }, actionSeconds * 1000).unref())
    void work.then(resolve, reject).then(() => clearTimeout(timer))
  })
}
