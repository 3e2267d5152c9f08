import { isFlag } from '../compile/hole-values.js'
import { escapeHtml } from '../escape.js'
import { includeBooleanAttr, normalizeClass, normalizeStyle, stringifyStyle } from '../vue-internals.js'

// What the first paint prints for a vnode prop. As in Vue, the key `^name` forces an attribute and `.name` a property.
// Names and values that may be user text have already been through the template's guards (`holes`).

export type Props = Record<string, unknown>

const NOT_ATTRIBUTES = /^(key|ref|ref_for|innerHTML|textContent|on[^a-z].*)$/

/** The attribute that a prop sets, if it sets one. */
function attributeOf(key: string): string | undefined {
  const name = key[0] === '^' ? key.slice(1) : key
  return key[0] === '.' || NOT_ATTRIBUTES.test(name) ? undefined : name
}

const asItIs = (value: unknown): unknown => value
const asStyle = (value: unknown): unknown => stringifyStyle(normalizeStyle(value))
const asFlag = (value: unknown): unknown =>
  typeof value === 'string' ? value : includeBooleanAttr(value) ? '' : undefined

function converterFor(key: string): (value: unknown) => unknown {
  if (key === 'class') return normalizeClass
  if (key === 'style') return asStyle
  return isFlag(key) ? asFlag : asItIs
}

/** The attributes that an element's props give it. Values that are objects are kept for `v-model`, and never printed. */
export function toAttributes(props: Props | null | undefined): Props {
  const attributes: Props = {}
  for (const key in props) {
    const name = attributeOf(key)
    const value = name && props[key] != null ? converterFor(key)(props[key]) : undefined
    if (name && value !== undefined) attributes[name] = value
  }
  return attributes
}

/** `start` is the attribute up to its value. */
function print(start: string, value: unknown): string {
  if (typeof value === 'string') return `${start}${escapeHtml(value)}"`
  return typeof value === 'number' || typeof value === 'boolean' ? `${start}${value}"` : ''
}

export function printAttributes(attributes: Iterable<[string, unknown]>): string {
  let markup = ''
  for (const [name, value] of attributes) markup += print(` ${name}="`, value)
  return markup
}

/** Prints one prop, whose key is known when the template is compiled. */
export function attributePrinter(key: string): (value: unknown) => string {
  const name = attributeOf(key)
  if (!name) return () => ''
  const [start, convert] = [` ${name}="`, converterFor(key)]
  const empty = `${start}"`
  return (value) => {
    if (value == null) return ''
    const converted = convert(value)
    return converted === '' ? empty : print(start, converted)
  }
}
