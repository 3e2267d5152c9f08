import type { Component, Runtime } from '../../kernel/types.js'
import '../../../../protocol/src/wire/lazy.js'

/** Asks the server for a fresh render of each component, as a cached page shows them as they once were. */
export function renderAgain(components: Iterable<Component>): void {
  for (const component of components) {
    // A lazy placeholder is fetched when its time comes, and would be mounted by any request.
    if (component.dialect.rendersAgainFromCache && !component.memo.value.lazy?.props)
      void component.call(null, [], { background: true })
  }
}

/** Whether this document came from the HTTP cache or a service worker, so that no byte crossed the network. */
function isFromCache(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return load?.transferSize === 0 && (load.type === 'back_forward' || load.decodedBodySize > 0)
}

/** Covers the browser's caches. A visit does the same for a page from its own. */
export function renderCachedPagesAgain(runtime: Runtime): void {
  const render = (): void => renderAgain(runtime.components)
  addEventListener('pageshow', ({ persisted }) => persisted && render())
  // After the safeguards have loaded, as they handle a cached page that belongs to an earlier user.
  document.addEventListener(
    'livue:started',
    () => isFromCache() && import('../safeguards/safeguards.js').then(render, render),
  )
}
