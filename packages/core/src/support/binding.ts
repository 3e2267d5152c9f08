import { effectScope, watch } from 'vue'
import type { Component } from '../kernel/types.js'
import { mergeEdits } from '../kernel/merge.js'
import { getPath, setPath } from '../kernel/paths.js'
import { isSame, toPlain } from '../../../protocol/src/values.js'
import type { Json } from '../../../protocol/src/wire.js'

/** One end of a binding. It reads as `undefined` while it does not exist. */
export type End = [read: () => Json | undefined, write: (value: Json) => void]

export function endAt(root: Record<string, unknown>, path: () => string | undefined): End {
  return [
    () => {
      const value = path() ? getPath(root, path() as string) : undefined
      return value === undefined ? value : toPlain(value)
    },
    (value) => setPath(root, path() as string, toPlain(value)),
  ]
}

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
