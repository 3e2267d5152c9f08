import type { Json, JsonObject } from './wire.js'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Keys through which a path setter could reach a prototype. */
export function isPrototypeKey(key: string): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype'
}

export function own<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

/** Assigning to `__proto__` would set the prototype, so that key is defined instead. */
function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
}

export function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  // A loop, as every value of a request passes here, and entries would allocate two arrays for each.
  const result: Record<string, To> = {}
  for (const key of Object.keys(record)) setOwn(result, key, map(record[key] as From, key))
  return result
}

/** Deep equality of JSON values. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false
    // A plain loop, as this runs for every row that a reply brings.
    for (let index = 0; index < a.length; index++)
      if (a[index] !== b[index] && !isSame(a[index], b[index])) return false
    return true
  }
  if (!isRecord(a) || !isRecord(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]))
  )
}

/** A JSON copy of any value, in the plain form that typed values have on the wire. */
export function toPlain(value: unknown): Json {
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null) return null
  if (value instanceof Map || value instanceof Set) return [...value].map(toPlain)
  if ('toJSON' in value && typeof value.toJSON === 'function') return toPlain(value.toJSON())
  // A sparse array, as `ticked[5000] = true` makes, becomes a map and is never padded.
  if (Array.isArray(value) && Object.keys(value).length === value.length) return value.map(toPlain)
  const result: JsonObject = {}
  for (const key of Object.keys(value)) {
    const item: unknown = Reflect.get(value, key)
    if (item !== undefined && typeof item !== 'function') setOwn(result, key, toPlain(item))
  }
  return result
}

export type Tuple = [plain: Json, meta: JsonObject & { s: string }]

export function isTuple(value: unknown): value is Tuple {
  return Array.isArray(value) && value.length === 2 && isRecord(value[1]) && typeof value[1].s === 'string'
}

/** Drops the type tags from a snapshot's value. */
export function untag(value: Json): Json {
  const plain = isTuple(value) ? value[0] : value
  if (Array.isArray(plain)) return plain.map(untag)
  return isRecord(plain) ? mapValues(plain, untag) : plain
}
