import { isPrototypeKey, isRecord, own, toPlain } from '../../shared/values.js'
import type { Json, JsonObject } from '../../shared/wire.js'
import type { Component } from '../../kernel/component.js'

/** The components whose state a template can read, innermost first. A server component reads only its own. */
export function scopesOf(component?: Component): Component[] {
  return component ? [component, ...scopesOf(component.snapshot.value ? undefined : component.parent)] : []
}

/** A JSON copy without functions, DOM nodes, cycles, or keys that begin with `_` or `$`. */
export function serialise(value: unknown, parents: unknown[] = []): Json {
  if (!(value instanceof Object) || 'toJSON' in value) return toPlain(value)
  const path = [...parents, value]
  const isSent = (item: unknown): boolean =>
    !(typeof item === 'function' || item instanceof Node || path.includes(item))
  if (Array.isArray(value) || value instanceof Set)
    return [...value].filter(isSent).map((item) => serialise(item, path))
  return Object.fromEntries(
    [...(value instanceof Map ? value : Object.entries(value))]
      .filter(([key, item]) => item !== undefined && isSent(item) && !/^[_$]/.test(key))
      .map(([key, item]) => [key, serialise(item, path)]),
  )
}

/** All the state in a component's reach. The innermost scope wins a clash, as it does in the template. */
export function stateOf(component?: Component): JsonObject {
  return Object.assign(
    {},
    ...scopesOf(component)
      .map(({ state }) => serialise(state))
      .reverse(),
  )
}

/** Applies an RFC 7386 merge patch. An object is changed in place, so only what differs renders again. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  // A date or an instance of a class is a value, and not a patch.
  if (!isRecord(patch) || (Object.getPrototypeOf(patch) ?? Object.prototype) !== Object.prototype)
    return patch
  const result = isRecord(target) ? target : {}
  for (const [key, value] of Object.entries(patch)) {
    if (isPrototypeKey(key)) continue
    if (value === null) delete result[key]
    else result[key] = mergePatch(own(result, key), value)
  }
  return result
}
