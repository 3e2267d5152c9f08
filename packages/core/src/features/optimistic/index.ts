import type {} from '../../../../protocol/src/wire/optimistic.js'
import type { Runtime } from '../../kernel/types.js'

/** `@Optimistic`. Its code loads when a component first has one. */
export function optimistic(runtime: Runtime): void {
  runtime.hooks.on('reply:received', ({ component, reply: { optimistic: bodies } }) => {
    if (bodies)
      import('./follow-calls.js')
        .then(({ followCalls }) => followCalls(component, bodies))
        .catch((error: unknown) => runtime.report(error))
  })
}
