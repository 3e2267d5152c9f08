import { warn } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'

/** Warns once of Echo listeners, which the Laravel package has and this runtime lacks. */
export function laravelUnsupported(runtime: Runtime): void {
  const stop = runtime.hooks.on('component:created', ({ memo }) => {
    if (!('echo' in memo.value)) return
    warn('Laravel Echo is not supported, so it does nothing here.')
    stop()
  })
}
