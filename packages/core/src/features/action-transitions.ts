import type { Runtime } from '../kernel/runtime.js'
import type { Snapshot } from '../shared/wire.js'
import '../shared/wire/transition.js'

/** Shows the reply to a `@Transition` action through a view transition. */
export function actionTransitions(runtime: Runtime): void {
  runtime.steps.apply.wrap(({ component, reply: { snapshot } }, next) => {
    // Most snapshots are not worth parsing twice.
    const memo = snapshot.includes('"transitionType"') ? (JSON.parse(snapshot) as Snapshot).memo : undefined
    if (!memo?.transitionType || memo.skipTransition) return next()
    // If the code cannot be loaded, the reply is shown at once.
    return import('./transition.js').then(
      ({ withViewTransition }) => withViewTransition(memo.transitionType, next, component),
      next,
    )
  })
}
