import type { Memo } from './wire.js'
import { modelsOf } from './wire/children.js'

/** `$modelErrors`: the parent's messages at and under each bound path, named as the child's own fields. */
export function modelErrorsOf(memo: Memo, outer: Record<string, unknown>): Record<string, unknown> {
  const errors: Record<string, unknown> = {}
  for (const [field, path] of modelsOf(memo)) {
    const start = `${path}.`.replace(/[.[\]'"]+/g, '.')
    for (const key in outer)
      if (`${key}.`.startsWith(start)) errors[field + key.slice(start.length - 1)] = outer[key]
  }
  return errors
}
