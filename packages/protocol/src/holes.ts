import { guardFor, type Target } from './guards/attributes.js'
import { loadsAddress } from './guards/css.js'
import { guardStyle, type StyleIntent } from './guards/style.js'
import { BROKEN_NAME, guardTag } from './guards/tags.js'
import { INERT_URL, inertIf, plainHoles } from './plain-holes.js'

/** Names that make the runtime compile an element, or that reach an object's prototype. */
const RESERVED_NAME = /^[.^]?(x-(data|init)|data-livue-snapshot|__proto__)$/i

/** The DOM turns a list into a string too. Other values from JSON cannot spell anything. */
const isText = (value: unknown): value is string | unknown[] =>
  typeof value === 'string' || Array.isArray(value)

const urlList = inertIf(/(^|;)(javascript|vbscript):/i)
const paint = (value: unknown): unknown => (isText(value) && loadsAddress(String(value)) ? undefined : value)

/** How compiled templates read their holes and guard what they bind. The browser and the server's first render use the same functions. */
export const holes = {
  ...plainHoles,
  urlList,
  /** For SVG animations, whose values are lists that can set a link or a paint. */
  animation: (value: unknown): unknown => paint(urlList(value)),
  paint,
  style: guardStyle,
  /** A function may handle an event, and text may not. */
  handler: (value: unknown): unknown => (isText(value) ? undefined : value),
  /** Shows as text what would be read as markup. */
  markup: (value: unknown): unknown =>
    isText(value) ? String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;') : value,
  scheme: (value: unknown): unknown =>
    isText(value) && holes.url(`${String(value)}:`) === INERT_URL ? 'about' : value,
  drop: (): undefined => undefined,
  tag: guardTag,

  /** For an attribute whose name or element is known only at run time. */
  attribute(value: unknown, name: string, target: Target, intent?: StyleIntent): unknown {
    const guard = guardFor(target, name)
    if (guard === 'style') return guardStyle(value, intent)
    return guard ? holes[guard](value) : value
  },

  /** For the object of a `v-bind`. Its keys may be user text too. */
  props(values: unknown, target: Target, intent?: StyleIntent): Record<string, unknown> {
    const props: Record<string, unknown> = {}
    if (typeof values !== 'object') return props
    for (const name in values) {
      const isRefused = BROKEN_NAME.test(name) || name.includes('/') || RESERVED_NAME.test(name)
      if (isRefused || guardFor(target, name) === 'drop') continue
      props[name] = holes.attribute((values as Record<string, unknown>)[name], name, target, intent)
    }
    return props
  },
}
