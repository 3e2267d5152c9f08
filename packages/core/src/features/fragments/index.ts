import type { Runtime } from '../../kernel/types.js'

/** Replies to an action with `@Fragment`, which hold only the named parts of a view. */
export function fragments(runtime: Runtime): void {
  runtime.steps.apply.wrap((arrival, next) =>
    arrival.reply.partial
      ? import('./graft.js').then(({ applyPartial }) => applyPartial(arrival, next))
      : next(),
  )
}
