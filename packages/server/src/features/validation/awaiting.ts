import { LiVueError } from '../../errors.js'
import type { Run } from '../../kernel/run.js'
import { perform, type Steps } from './steps.js'

/** A run's async validations that the component has not awaited. */
const unawaited = (): Set<unknown> => new Set()

/** Throws synchronously if no rule is async, so that a forgotten `await` does not let bad input through. */
export function start<Result>(run: Run, steps: Steps<Result>): Promise<Result> {
  const result = perform(steps)
  if (!(result instanceof Promise)) return Promise.resolve(result)
  const waiting = run.local(unawaited).add(result)
  result.catch(() => {})
  const markAwaited = (): Promise<Result> => {
    waiting.delete(result)
    return result
  }
  // A thenable, because `await` does not call `then` on a native promise, and we must detect the await.
  return {
    // oxlint-disable-next-line unicorn/no-thenable
    then: (onValid, onInvalid) => markAwaited().then(onValid, onInvalid),
    catch: (onInvalid) => markAwaited().catch(onInvalid),
    finally: (onEnd) => markAwaited().finally(onEnd),
    [Symbol.toStringTag]: 'Promise',
  }
}

export function checkAwaited(run: Run): void {
  if (run.local(unawaited).size === 0) return
  throw new LiVueError(
    'validation.unawaited',
    'It went on without waiting for an async rule. Write `await this.validate()` or `await this.validateOnly(…)`.',
  )
}
