import '../../../../protocol/src/wire/async-components.js'
import type { Runtime } from '../../kernel/types.js'

/** Holds start-up back for the asynchronous Vue components that the server has painted. */
export function asyncComponents(runtime: Runtime): void {
  const { config, hooks } = runtime
  hooks.on('scan:starting', () => {
    const tags = config.asyncComponents
    config.asyncComponents = undefined
    return (
      tags &&
      import('./load-painted.js')
        .then(({ loadPainted }) => loadPainted(runtime, tags))
        .catch((error: unknown) => runtime.report(error))
    )
  })
}
