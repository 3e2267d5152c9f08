// `follow-row.ts` for `livue.js`, which fetches that code at the first upload into a row.
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { isRowPath } from '../../../../protocol/src/row-path.js'
import type { Component } from '../../kernel/types.js'

export function followRow(component: Component, field: string, onMoved: (field?: string) => void): Cleanup {
  let stop: Cleanup | undefined
  if (isRowPath(field))
    import('./follow-row.js')
      .then((code) => (stop ??= code.followRow(component, field, onMoved)))
      .catch(console.error)
  return () => (stop ??= () => {})()
}
