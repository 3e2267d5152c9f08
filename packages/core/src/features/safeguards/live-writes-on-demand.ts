// `live-writes.ts` for `livue.js`, which fetches that code at the first live edit.
import type { Runtime, Update } from '../../kernel/types.js'
import { waitingEditsOf } from '../model/sync-timer.js'
import type { LiveWrites as Loaded } from './live-writes.js'
import type { Notices } from './notices.js'

export class LiveWrites {
  #loaded?: Loaded
  /** The live updates that failed before the code arrived, until a later update carries their edits. */
  #missed: Update[] = []
  #isLoading = false

  constructor(
    readonly runtime: Runtime,
    readonly notices: Notices,
  ) {
    const loadIfNeeded = (): unknown => (waitingEditsOf(runtime).size || this.#missed.length) && this.#load()
    for (const type of ['input', 'change', 'online']) addEventListener(type, loadIfNeeded)
    addEventListener('beforeunload', (event) => this.#missed[0] && event.preventDefault())
  }

  /** Until the code is here, a failed write gets the notice of any other failure. */
  onSettled(update: Update): boolean {
    if (this.#loaded) return this.#loaded.onSettled(update)
    if (!update.error && update.calls.some(({ withoutEdits }) => !withoutEdits))
      this.#missed = this.#missed.filter(({ component }) => component !== update.component)
    if (update.calls.some(({ ifDirty }) => ifDirty)) {
      if (update.error) this.#missed.push(update)
      this.#load()
    }
    return false
  }

  #load(): void {
    if (this.#isLoading) return
    this.#isLoading = true
    import('./live-writes.js').then(
      (code) => {
        this.#loaded = new code.LiveWrites(this.runtime, this.notices)
        // Not in the background, so that a success also ends the notice of the failure.
        for (const update of this.#missed.splice(0))
          if (this.onSettled(update)) void update.component.call(null, [])
      },
      (error: unknown) => {
        // A file that is missing while the browser is online is asked for only once.
        this.#isLoading = navigator.onLine
        console.error(error)
      },
    )
  }
}
