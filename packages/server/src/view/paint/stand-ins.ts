import { Fragment, createStaticVNode, createVNode, type VNode } from 'vue'
import { TELEPORT_TAG } from '../../../../protocol/src/syntax/teleport.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { isHTMLTag, isSVGTag } from '../vue-internals.js'
import { toAttributes, type Props } from './attributes.js'
import { elementVNode } from './elements.js'

// What the first paint shows for a component that the server does not render.

export const GAP = `<!--${Mark.gap}-->`
export const gapVNode = (): VNode => createStaticVNode(GAP, 1)

/** Vue's built-in components, which only show their content until something changes. */
const TRANSPARENT = /^(transition|transition-?group|keep-?alive|suspense)$/i
/** Components whose content shows somewhere else. */
const ELSEWHERE = new RegExp(`^(${TELEPORT_TAG}|teleport-?origin|portal)$`, 'i')
/** Attributes that mean the same on any element. */
const GENERIC_ATTRIBUTE = /^(class|style|id|[vx]-cloak|data-.*|aria-.*|role)$/
/** Such a tag may be a custom element, which needs all its attributes from the start. */
const CUSTOM_ELEMENT_NAME = /^[a-z][^A-Z]*-[^A-Z]*$/
/** Elements that run or load something, or change how the parser reads what follows. */
const ACTIVE_TAG =
  /^(script|style|link|meta|base|title|html|head|body|iframe|object|embed|template|noscript|textarea|animate.*|set)$/

/** Whether a tag name that was chosen at run time, and so may be user text, is safe to print. */
export const isInertTag = (tag: unknown): tag is string =>
  typeof tag === 'string' && (isHTMLTag(tag) || isSVGTag(tag)) && !ACTIVE_TAG.test(tag)

/** The content of the default slot, unless it needs slot props, which only the component can give. */
export function defaultContent(children: unknown): VNode[] {
  if (Array.isArray(children)) return children as VNode[]
  const slot = (children as { default?: () => VNode[] } | null | undefined)?.default
  return slot?.length === 0 ? slot() : []
}

export function standInVNode(tag: string, props: Props | null | undefined, children: unknown): VNode {
  if (ELSEWHERE.test(tag)) return gapVNode()
  const content = defaultContent(children)
  if (TRANSPARENT.test(tag)) {
    const { tag: wrapper, ...rest } = props ?? {}
    if (!isInertTag(wrapper)) return createVNode(Fragment, null, content)
    return elementVNode(wrapper, genericAttributes(rest), content)
  }
  // A name with a dash, so that the parser gives <Button> or <Title> none of HTML's meaning.
  const name = tag.includes('-') ? tag : `livue-${tag}`
  const attributes = CUSTOM_ELEMENT_NAME.test(tag) ? props : genericAttributes(props)
  return elementVNode(name, { ...attributes, [Mark.standIn]: '' }, content)
}

function genericAttributes(props: Props | null | undefined): Props {
  return Object.fromEntries(
    Object.entries(toAttributes(props)).filter(([name]) => GENERIC_ATTRIBUTE.test(name)),
  )
}
