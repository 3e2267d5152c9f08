import type { WireKey } from '../../../../protocol/src/wire.js'
import { isNothing, textOf } from '../compile/hole-values.js'
import type { ContentDynamic } from '../compile/dynamics.js'
import { View } from '../html.js'
import { Placement } from '../placement.js'

/** The key of a list's item. A positive integer stays a number: converting and hashing its digits would take a tenth of a render. */
export function keyOf(item: unknown, dynamic: ContentDynamic): WireKey {
  let key: unknown
  if (item instanceof View) {
    const { nested } = item.template
    const given = nested.keyHole === undefined ? undefined : item.values[nested.keyHole]
    if (typeof given === 'number' && given > 0 && (given | 0) === given) return given
    key = nested.key?.(item.values)
  } else if (item instanceof Placement) key = item.options.key
  return typeof key === 'string' ? key : isNothing(key) ? null : textOf(key, dynamic.fail)
}

/** Orders keys by length and then by text, so that a number and the string of its digits sort alike. */
export function isAfter(key: string | number, last: string | number): boolean {
  if (typeof key === 'number' && typeof last === 'number') return key > last
  const [text, lastText] = [String(key), String(last)]
  return text.length > lastText.length || (text.length === lastText.length && text > lastText)
}
