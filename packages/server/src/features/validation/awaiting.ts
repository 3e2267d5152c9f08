import { LiVueError } from '../../errors.js'
import type { Run } from '../../kernel/run.js'
import { perform, type Steps } from './steps.js'

/** The async validations of each run whose outcome nobody has asked for. */
const unheeded = new WeakMap<Run, Set<unknown>>()

/** Throws at once where it can, so that a forgotten `await` does not let bad input through. */
export function start<Result>(run: Run, steps: Steps<Result>): Promise<Result> {
  const result = perform(steps)
  if (!(result instanceof Promise)) return Promise.resolve(result)
  const waiting = unheeded.get(run) ?? new Set()
  unheeded.set(run, waiting.add(result))
  result.catch(() => {})
  const heed = (): Promise<Result> => {
    waiting.delete(result)
    return result
  }
  // `await` calls `then` on anything but a native promise.
  return {
    // oxlint-disable-next-line unicorn/no-thenable
    then: (onValid, onInvalid) => heed().then(onValid, onInvalid),
    catch: (onInvalid) => heed().catch(onInvalid),
    finally: (onEnd) => heed().finally(onEnd),
    [Symbol.toStringTag]: 'Promise',
  }
}

export function checkAwaited(run: Run): void {
  if (!unheeded.get(run)?.size) return
  throw new LiVueError(
    'validation.unawaited',
    'It went on without waiting for an async rule. Write `await this.validate()` or `await this.validateOnly(…)`.',
  )
}
