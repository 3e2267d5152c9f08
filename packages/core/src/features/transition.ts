import type { Runtime } from '../kernel/types.js'
import type { Snapshot } from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/transition.js'

/** Shows the reply to a `@Transition` action through a view transition. */
export function transition(runtime: Runtime): void {
  runtime.steps.apply.wrap(({ component, reply: { snapshot } }, next) => {
    // A text search first, so that most snapshots are not parsed a second time.
    const memo = snapshot.includes('"transitionType"') ? (JSON.parse(snapshot) as Snapshot).memo : undefined
    if (!memo?.transitionType || memo.skipTransition) return next()
    // If the code cannot be loaded, the reply is shown at once.
    return import('../support/view-transition.js').then(
      ({ withViewTransition }) => withViewTransition(memo.transitionType, next, component),
      next,
    )
  })
}
