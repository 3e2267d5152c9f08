import { isPlainObject } from './types.js'

/** A deep copy of data. Instances of other classes are the application's own, and stay shared. */
export function copyData(value: unknown, above: object[] = []): unknown {
  if (typeof value !== 'object' || value === null || above.includes(value)) return value
  const copy = (item: unknown): unknown =>
    typeof item === 'object' ? copyData(item, [...above, value]) : item
  if (Array.isArray(value)) return value.map(copy)
  if (isPlainObject(value)) {
    const result = { ...value }
    for (const key in result) if (typeof result[key] === 'object') result[key] = copy(result[key])
    return result
  }
  if (value.constructor === Set) return new Set([...(value as Set<unknown>)].map(copy))
  if (value.constructor === Map) return new Map(copy([...(value as Map<unknown, unknown>)]) as [])
  return value.constructor === Date ? new Date(value as Date) : value
}
