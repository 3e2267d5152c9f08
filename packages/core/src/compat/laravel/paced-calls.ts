import { delay } from '../../kernel/dom/browser.js'
import type { Call, Component, Runtime } from '../../kernel/types.js'
import { currentOrigin } from '../../support/call-origin.js'
import { ownedState } from '../../support/owned-state.js'
import { isLaravel } from './is-laravel.js'

/** By method: the call that a debounce will send, or the one that began a throttle's wait. */
const waitingOf = ownedState((_component: Component) => new Map<string | null, Call>())

/** `method([params], { debounce })` and `{ throttle }`. A call that is dropped resolves with nothing. */
export function pacedCalls(runtime: Runtime): void {
  runtime.steps.call.wrap(
    (call, next) => {
      const { component, method } = call
      const [params, options, ...more] = call.params
      const { debounce, throttle } = (options ?? {}) as { debounce?: number; throttle?: number }
      const isPaced = Array.isArray(params) && more.length === 0 && (debounce ?? throttle) !== undefined
      if (!isPaced || !isLaravel(component)) return next()

      call.params = params
      call.origin ??= currentOrigin(runtime)
      const waiting = waitingOf(component)
      if (!debounce && waiting.has(method)) return Promise.resolve()
      if (!debounce && !throttle) return next()
      waiting.set(method, call)
      const isLatest = delay(debounce || throttle).then(
        () => waiting.get(method) === call && waiting.delete(method),
      )
      return debounce ? isLatest.then((isDue) => (isDue ? next() : undefined)) : next()
    },
    { isOutermost: true },
  )
}
