import { CODE_TAG } from './attributes.js'

/** Elements that act on the whole page, or change how the parser reads what follows them. */
const PAGE_TAG = /^(base|link|meta|html|head|body|frameset|plaintext)$/i
/** A name that would not stay one name in HTML. */
export const BROKEN_NAME = /^$|[\s\0<>"'=]/ // oxlint-disable-line no-control-regex
/** With one of these keys, Vue takes an object for a component to compile or for a ready vnode. */
const DEFINING_KEYS = ['template', 'extends', 'mixins', '__v_isVNode']

function isRefusedName(name: string): boolean {
  // HTML ends a name at a slash, and SVG ignores a prefix.
  const [first = ''] = name.split('/', 1)
  const local = first.slice(first.lastIndexOf(':') + 1)
  // Routers commonly register a component as `Link`.
  return (
    !/^\p{L}/u.test(name) ||
    BROKEN_NAME.test(name) ||
    CODE_TAG.test(local) ||
    (PAGE_TAG.test(local) && name !== 'Link')
  )
}

/** Whether a value holds something that JSON cannot, and so was made by code. */
function isFromCode(value: unknown, depth = 3): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return true
  return (
    depth > 0 && value instanceof Object && Object.values(value).some((inner) => isFromCode(inner, depth - 1))
  )
}

/** Vue's `markRaw` leaves a property that is not enumerable, which JSON cannot do. */
const isMarkedRaw = (value: object): boolean =>
  Object.getOwnPropertyNames(value).length > Object.keys(value).length

/** For `:is`. Gives a `<span>` for a name that would run or restyle the page, and for data that poses as a component. */
export function guardTag(value: unknown): unknown {
  if (typeof value === 'string') return value !== '' && isRefusedName(value) ? 'span' : value
  if (Array.isArray(value)) return 'span'
  if (typeof value !== 'object' || value === null || !DEFINING_KEYS.some((key) => key in value)) return value
  return isMarkedRaw(value) || isFromCode(value) ? value : 'span'
}
