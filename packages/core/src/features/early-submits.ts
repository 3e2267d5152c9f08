import { GUARDED, HELD_FORM } from '../../../protocol/src/wire/early-events.js'
import { componentAt } from '../kernel/page.js'
import type { Runtime } from '../kernel/types.js'
import { earlyEvents } from '../support/early-events.js'

/** Runs the submits and clicks that the page held while its components had not started. */
export function earlySubmits(runtime: Runtime): void {
  // Before anything reads or adopts the forms, so that they are as their templates say.
  runtime.hooks.on('scan:starting', () => {
    const early = earlyEvents()
    if (early) early.isLive = (element) => componentAt(runtime, element)
    for (const form of document.querySelectorAll(`[${HELD_FORM}]`)) {
      if (form.getAttribute(HELD_FORM) === GUARDED) form.removeAttribute('method')
      form.removeAttribute(HELD_FORM)
      early?.forms?.add(form)
    }
  })
  runtime.hooks.on('scan:done', async () => {
    const early = earlyEvents()
    if (!early) return
    const release = (): void => {
      early.isStarted = true
      early.forms?.clear()
      early.held.clear()
    }
    if (early.held.size === 0) return release()
    // The page goes on holding while this loads, so that an impatient second click is still the same one.
    await import('./replay.js')
      .then(({ replay }) => replay(runtime, early.held, release))
      .catch((error) => (release(), runtime.report(error)))
  })
}
