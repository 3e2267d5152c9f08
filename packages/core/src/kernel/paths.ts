import { isPrototypeKey } from '../../../protocol/src/values.js'
import { LiVueError } from './errors.js'

/** Splits `a.b[0]` and `a['b']` into their keys. */
export function segmentsOf(path: string): string[] {
  return path.split(/[.[\]'"]+/).filter(Boolean)
}

export function getPath(root: unknown, path: string): unknown {
  return segmentsOf(path).reduce<unknown>(
    (value, key) => (isPrototypeKey(key) ? undefined : (value as Record<string, unknown> | undefined)?.[key]),
    root,
  )
}

export function setPath(root: Record<string, unknown>, path: string, value: unknown): void {
  const segments = segmentsOf(path)
  const last = segments.pop()
  if (last === undefined || [...segments, last].some(isPrototypeKey)) {
    throw new LiVueError('path.invalid', `"${path}" cannot be set. Name a state field, such as "form.title".`)
  }
  const parent = segments.reduce((object, key) => (object[key] ??= {}) as Record<string, unknown>, root)
  parent[last] = value
}
