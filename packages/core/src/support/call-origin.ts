import { getCurrentWatcher } from 'vue'
import { currentInstance } from '../kernel/vue-internals.js'

let delayed: Element | undefined

/** Runs a handler after its event is over, as if the event were still at this element. */
export function withOrigin<Result>(element: Element, run: () => Result): Result {
  const outer = delayed
  delayed = element
  try {
    return run()
  } finally {
    delayed = outer
  }
}

/** The element whose event handler is running. */
export function currentOrigin(): Element | undefined {
  // Watchers and lifecycle hooks run while `window.event` is still set, and are not its handlers.
  const target = delayed ?? (getCurrentWatcher() || currentInstance() || window.event?.currentTarget)
  return target instanceof Element ? target : undefined
}
