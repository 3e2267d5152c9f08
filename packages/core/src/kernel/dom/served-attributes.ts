// Compares the attributes of one of the server's elements with the props that Vue wants it to have.
import { Mark } from '../../../../protocol/src/wire.js'

export type Props = Record<string, unknown> | null | undefined

/** The tags that extensions add. Other elements are taken for ours without a look at their attributes. */
export const BOXES = /^(div|span|button)$/

/** Attributes that directives, the user or the server's marks set. They do not identify an element. */
const INCIDENTAL = /^(value|checked|selected|style|open|v-cloak|data-livue-partial)$/

/** Whether an element has an attribute that neither these props, `v-show` nor the server's marks explain. */
export const hasOtherAttributes = (element: Element, props: Props): boolean =>
  element.hasAttributes() &&
  element
    .getAttributeNames()
    .some(
      (name) =>
        (props?.[name] ?? props?.[`^${name}`]) == null &&
        !/^(v-|data-livue|data-v-)/.test(name) &&
        !/^display: ?none;?$/.test(element.getAttribute(name) as string),
    )

/** Whether an element with the right tag is sure to be ours: neither a stand-in nor what an extension has added. */
export const isSurelyOurs = (element: Element, tag: string, props: Props): boolean =>
  !tag.includes('-') && !(BOXES.test(tag) && hasOtherAttributes(element, props))

/**
 * Whether an element near a gap is the one that these props describe. If so, attributes that the
 * props lack are removed, so that even a wrong guess ends as a fresh render would.
 */
export function fitsNearGap(element: Element, props: Record<string, unknown>): boolean {
  const given = (name: string): unknown => props[name] ?? props[`^${name}`]
  const names = element.getAttributeNames()
  const identity = ['id', Mark.bind].filter((name) => given(name) ?? element.hasAttribute(name))
  if (
    identity.some((name) => given(name) !== element.getAttribute(name) && !element.hasAttribute(Mark.partial))
  )
    return false
  if (!identity.some((name) => given(name) === element.getAttribute(name))) {
    const isPartial = element.hasAttribute(Mark.partial)
    const classes = String((given('class') as string | undefined) ?? '')
      .split(/\s+/)
      .filter(Boolean)
    const hasOthers = names.some(
      (name) =>
        !INCIDENTAL.test(name) &&
        name !== 'class' &&
        String(given(name)) !== element.getAttribute(name) &&
        element.getAttribute(name),
    )
    if (hasOthers || [...element.classList].some((name) => !classes.includes(name))) return false
    if (!isPartial && classes.some((name) => !element.classList.contains(name))) return false
  }
  for (const name of names) {
    const keeps = name === 'open' || (identity.length > 0 && name !== 'style')
    if (given(name) == null && !keeps) element.removeAttribute(name)
  }
  return true
}

/** Removes the attributes that the props would not overwrite. Those that hold what the user did are kept. */
export function dropServerAttributes(element: Element, props: Record<string, unknown>): void {
  for (const name of element.getAttributeNames()) {
    const given = props[name] ?? props[`^${name}`]
    // Vue adds the properties of a style object to those that the element has.
    const isOverwritten = given != null && (name !== 'style' || typeof given === 'string')
    if (!isOverwritten && !/^(value|checked|selected|open)$/.test(name)) element.removeAttribute(name)
  }
}
