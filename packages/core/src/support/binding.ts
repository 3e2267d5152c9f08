import { effectScope, watch } from 'vue'
import type { Component } from '../kernel/types.js'
import { realStateOf } from '../kernel/guesses.js'
import { mergeEdits } from '../kernel/merge.js'
import { getPath, setPath } from '../kernel/paths.js'
import { isSame, toPlain } from '../../../protocol/src/values.js'
import type { Json } from '../../../protocol/src/wire.js'

/** One end of a binding. It reads as `undefined` while it does not exist. */
export type End = [read: () => Json | undefined, write: (value: Json) => void]

export function endAt(
  root: Record<string, unknown>,
  path: () => string | undefined,
  readRoot = () => root,
): End {
  return [
    () => {
      const value = path() ? getPath(readRoot(), path() as string) : undefined
      return value === undefined ? value : toPlain(value)
    },
    (value) => setPath(root, path() as string, toPlain(value)),
  ]
}

/** An end in a component's state. A guess does not cross it, as the other end would send it as an edit. */
export const endIn = (component: Component, path: () => string | undefined): End =>
  endAt(component.state, path, () => realStateOf(component))

/** Watches for as long as the component lives, whether or not it is mounted. */
export function watchWhileAlive<Value>(
  component: Component,
  read: () => Value,
  callback: (value: Value) => void,
): void {
  const scope = effectScope(true)
  scope.run(() => watch(read, callback, { immediate: true }))
  component.onCleanup(() => scope.stop())
}

/** Keeps two values equal. `outer` gives the initial value. Later, if both change in one tick, `inner` wins a conflict. */
export function bind(component: Component, [readInner, writeInner]: End, [readOuter, writeOuter]: End): void {
  let agreed: Json | undefined
  watchWhileAlive(
    component,
    () => [readInner(), readOuter()],
    ([inner, outer]) => {
      if (inner === undefined || outer === undefined) return
      agreed = mergeEdits(agreed === undefined ? inner : agreed, inner, outer) as Json
      if (!isSame(agreed, inner)) writeInner(agreed)
      if (!isSame(agreed, outer)) writeOuter(agreed)
    },
  )
}
