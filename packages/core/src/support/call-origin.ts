import { getCurrentWatcher } from 'vue'
import { currentInstance } from '../kernel/vue-internals.js'
import type { Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

/** The element that `withOrigin` has set, while its handler runs. */
const originOf = ownedState<Runtime, { element?: Element }>(() => ({}))

/** Runs a handler outside its event, such as a debounced one, with `currentOrigin` returning this element. */
export function withOrigin<Result>(runtime: Runtime, element: Element, handler: () => Result): Result {
  const origin = originOf(runtime)
  const outer = origin.element
  origin.element = element
  try {
    return handler()
  } finally {
    origin.element = outer
  }
}

/** The element whose event handler is running. */
export function currentOrigin(runtime: Runtime): Element | undefined {
  // Watchers and lifecycle hooks run while `window.event` is still set, and are not its handlers.
  const target =
    originOf(runtime).element ?? (getCurrentWatcher() || currentInstance() || window.event?.currentTarget)
  return target instanceof Element ? target : undefined
}
