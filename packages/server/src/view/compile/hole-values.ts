import { isBooleanAttr, normalizeClass } from '../vue-internals.js'
import { describe } from '../../errors.js'
import type { Fail } from './source.js'

export const isNothing = (value: unknown): value is null | undefined | false =>
  value == null || value === false

/** A boolean attribute: its presence switches it on, even with the value "false". */
export const isFlag = (name: string): boolean =>
  isBooleanAttr(name) || /^(hidden|download|popover)$/.test(name)

/** What a value prints as. */
export function textOf(value: unknown, fail: Fail): string {
  if (typeof value === 'string') return value
  if (isNothing(value)) return ''
  if (typeof value === 'number' || typeof value === 'bigint' || value === true) return String(value)
  if (value instanceof Date) return value.toJSON() ?? ''
  if (Array.isArray(value)) return value.map((item) => textOf(item, fail)).join('')
  if (value instanceof Promise) return fail('A ${} holds a promise. Await it first.')
  if (typeof value === 'function')
    return fail('A ${} holds a function. Call it, or if it is a component class, write ${component(Class)}.')
  // A URL, a decimal or a money class knows how to print itself.
  const { toString } = value as { toString?: unknown }
  if (typeof value === 'object' && typeof toString === 'function' && toString !== Object.prototype.toString) {
    return String(toString.call(value))
  }
  const hint = 'Print one of its fields, or pass it to Vue in a bound attribute: :items="${items}".'
  return fail(`A \${} holds ${describe(value)}, which cannot be shown as text here. ${hint}`)
}

/** The value of an attribute that one hole fills alone. `null` drops the attribute. */
export function attributeValue(name: string, value: unknown, fail: Fail): string | number | true | null {
  if (isNothing(value)) return null
  if (value === true || (typeof value === 'number' && Number.isFinite(value))) return value
  if (typeof value === 'object' && name === 'class') return normalizeClass(value)
  return textOf(value, fail)
}

/** Joins the static text and the holes of an attribute. */
export function joinText(parts: (string | number)[], values: readonly unknown[], fail: Fail): string {
  let text = ''
  for (const part of parts) text += typeof part === 'string' ? part : textOf(values[part], fail)
  return text
}
