import { isPrototypeKey, isRecord, own, toPlain } from '../../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../../protocol/src/wire.js'
import type { Component } from '../../../kernel/types.js'
import { warn } from '../../../kernel/errors.js'
import type { Captured, Sender } from './types.js'

/** The components whose state a template can read, innermost first. A server component reads only its own. */
export function scopesOf(component?: Component): Component[] {
  return component ? [component, ...scopesOf(component.snapshot.value ? undefined : component.parent)] : []
}

/** A JSON copy without functions, DOM nodes, cycles, or keys that begin with `_` or `$`. */
export function serialise(value: unknown, parents: unknown[] = []): Json {
  if (typeof value !== 'object' || !value || 'toJSON' in value) return toPlain(value)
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

/** All the state that a component's template can read. The innermost scope wins a name clash, as it does in the template. */
export function stateOf(component?: Component): JsonObject {
  return Object.assign(
    {},
    ...scopesOf(component)
      .map(({ state }) => serialise(state))
      .reverse(),
  )
}

export function capture({ element, component }: Sender): Captured {
  const form = element.closest('form')
  return { state: stateOf(component), form: form ? new FormData(form) : undefined }
}

/** A date, a map or an instance of a class is replaced whole, never merged. */
const isPlain = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype

/** Applies an RFC 7386 merge patch. An object is changed in place, so only what differs renders again. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  if (!isPlain(patch)) return patch
  const result = isPlain(target) ? target : {}
  for (const [key, value] of Object.entries(patch)) {
    if (isPrototypeKey(key)) warn(`A patch cannot set "${key}". Use another name.`)
    else if (value === null) delete result[key]
    else result[key] = mergePatch(own(result, key), value)
  }
  return result
}
