import { GESTURES } from '../../../protocol/src/wire/early-events.js'
import { ReplayedInput } from '../kernel/dom/early-input.js'
import type { Runtime } from '../kernel/types.js'
import { earlyEvents } from '../support/early-events.js'
import { showServed } from './controls.js'
import { fieldOf } from './model/field.js'

/**
 * After a reload, Back or Forward, browsers put the old values back into controls. They look like edits, and would
 * overwrite a record that has changed since. So they are kept only where they have no effect until a submit.
 */
export function restoredInput(runtime: Runtime): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (!/reload|back/.test(navigation?.type ?? '')) return
  const touched = earlyEvents()?.touched ?? new Set<unknown>([document.activeElement])
  // Browsers have finished restoring by the time that the user can work with the loaded page.
  const restoring = new AbortController()
  const options = { capture: true, signal: restoring.signal }
  const onGesture = (event: Event): void => {
    // The click that goes with a replayed tick.
    if (event instanceof ReplayedInput) {
      const isUsers = touched.has(event.servedControl)
      return isUsers ? undefined : event.stopImmediatePropagation()
    }
    touched.add(event.target)
    if (document.readyState === 'complete') restoring.abort()
  }
  const onInput = (event: Event): void => {
    const control = event.target as HTMLInputElement
    if (!(event.isTrusted || event instanceof ReplayedInput) || control.type === 'file') return
    const before = event instanceof ReplayedInput ? event.servedControl : control
    if (touched.has(before) || control.matches(':autofill')) return
    const field = fieldOf(control)
    if (field && !field.hasEffects) return
    event.stopImmediatePropagation()
    showServed(runtime, control)
  }
  for (const type of GESTURES) addEventListener(type, onGesture, options)
  for (const type of ['input', 'change']) addEventListener(type, onInput, options)
}
