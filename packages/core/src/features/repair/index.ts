import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'

/** Mends the page after other code has changed Vue's nodes, or a patch has failed. The code loads when that first happens. */
export function repair(runtime: Runtime): void {
  const { watcher } = runtime.renderer
  const early: MutationRecord[][] = []
  let loading: Promise<unknown> | undefined
  /** After a network failure, the next reply tries again. If the server lacks the file, repairs are turned off. */
  function onMissing(error: unknown): void {
    loading = undefined
    if (!(error instanceof LiVueError && navigator.onLine)) return
    watcher.onChanges = undefined
    early.length = 0
    console.error(error)
  }
  const load = (): Promise<unknown> =>
    (loading ??= import('./repairer.js').then(
      ({ startRepairing }) => startRepairing(runtime, early.splice(0)),
      onMissing,
    ))
  watcher.onChanges = (records) => early.push(records) === 1 && load()
  // A reply waits for the code, so that its patch is mended before the browser paints it.
  runtime.steps.apply.wrap((_, next) => (early.length > 0 ? load().then(next) : next()))
  runtime.hooks.on('patch:failed', (component) =>
    import('./redraw.js').then(({ redraw }) => redraw(component)),
  )
}
