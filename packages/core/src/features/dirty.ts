import type { Component, Runtime } from '../kernel/types.js'
import { realStateOf } from '../kernel/guesses.js'
import { getPath, segmentsOf } from '../kernel/paths.js'
import { isSame, toPlain } from '../../../protocol/src/values.js'

declare module '../kernel/helper.js' {
  interface LivueHelper {
    /** Whether this path, or any state, differs from what the server last gave. */
    isDirty(path?: string): boolean
    /** The names of the fields that differ. */
    readonly dirtyFields: Set<string>
    /** A copy of what the server last gave for this path, or for all the state. */
    getOriginal(path?: string): unknown
    /** Takes back the user's changes to one path. */
    resetProperty(path: string): void
    resetAll(): void
  }
}

export function isDirty(component: Component, path?: string): boolean {
  const [state, confirmed] = [realStateOf(component), component.confirmed.value]
  return (path ? [path] : Object.keys(confirmed)).some(
    (one) =>
      (segmentsOf(one)[0] ?? '') in confirmed &&
      !isSame(toPlain(getPath(state, one)), getPath(confirmed, one) ?? null),
  )
}

export function dirty(runtime: Runtime): void {
  runtime.hooks.on('helper:created', (component) => {
    const { helper } = component
    helper.isDirty = (path) => isDirty(component, path)
    helper.getOriginal = (path = '') => structuredClone(getPath(component.confirmed.value, path))
    helper.resetProperty = (path) => helper.set(path, helper.getOriginal(path))
    helper.resetAll = () => helper.dirtyFields.forEach(helper.resetProperty)
    Object.defineProperty(helper, 'dirtyFields', { get: () => new Set(Object.keys(component.diffs())) })
  })
}
