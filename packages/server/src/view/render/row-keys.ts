import type { WireKey } from '../../../../protocol/src/wire.js'
import { isNothing, textOf } from '../compile/hole-values.js'
import type { ContentSlot } from '../compile/dynamics.js'
import { View } from '../html.js'
import { Placement } from '../placement.js'

/** The key of a list's item. An id stays a number, as printing and hashing its digits is a tenth of a render. */
export function keyOf(item: unknown, slot: ContentSlot): WireKey {
  let key: unknown
  if (item instanceof View) {
    const { nested } = item.template
    const given = nested.keyHole === undefined ? undefined : item.values[nested.keyHole]
    if (typeof given === 'number' && given > 0 && (given | 0) === given) return given
    key = nested.key?.(item.values)
  } else if (item instanceof Placement) key = item.options.key
  return typeof key === 'string' ? key : isNothing(key) ? null : textOf(key, slot.fail)
}

/** Orders keys by length and then by text, which puts a number and its digits in the same place. */
export function isAfter(key: string | number, last: string | number): boolean {
  if (typeof key === 'number' && typeof last === 'number') return key > last
  const [text, lastText] = [String(key), String(last)]
  return text.length > lastText.length || (text.length === lastText.length && text > lastText)
}
