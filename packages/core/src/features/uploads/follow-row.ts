import { watch } from 'vue'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { copyFields, isRowPath, pathMover } from '../../../../protocol/src/rows.js'
import type { Component } from '../../kernel/types.js'

/** Tells `onMoved` of each new path that a field in a list's row gets, and of `undefined` if the row is removed. */
export function followRow({ state }: Component, field: string, onMoved: (field?: string) => void): Cleanup {
  const read = () => isRowPath(field) && copyFields([field], (name) => state[name])
  return watch(read, (after, before) => {
    const moved = pathMover(before, after)(field)
    field = moved ?? field
    onMoved(moved)
  })
}
