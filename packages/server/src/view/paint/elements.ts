import { Comment, Fragment, Static, Text, createTextVNode, toDisplayString, type VNode } from 'vue'
import { isCheckable } from '../../../../protocol/src/syntax/elements.js'
import { DROPS_FIRST_LINE_BREAK } from '../../../../protocol/src/syntax/white-space.js'
import { fitToInput } from '../compile/date-model.js'
import { escapeHtml } from '../escape.js'
import { createUnscopedVNode, isVoidTag, looseEqual } from '../vue-internals.js'
import { attributePrinter, printAttributes, toAttributes, type Props } from './attributes.js'

/**
 * The value of a `v-model`, `v-text` or `v-html`, which reaches its element as the prop of that name.
 * State is JSON, so no `v-bind="object"` can make one.
 */
export class DirectiveValue {
  constructor(readonly value: unknown) {}
}

const directiveIn = (props: Props | null | undefined, name: string): DirectiveValue | undefined =>
  props?.[name] instanceof DirectiveValue ? props[name] : undefined

const holds = (model: unknown, value: unknown): boolean =>
  Array.isArray(model) ? model.some((item) => looseEqual(item, value)) : looseEqual(model, value)

const isChecked = (model: unknown, type: unknown, value: unknown, trueValue: unknown = true): boolean =>
  holds(model, type === 'radio' || Array.isArray(model) ? value : trueValue)

/** Prints `value` and `checked`, for a checkbox or radio button that has `v-model` and no `true-value`. */
export function checkablePrinter(type: string): (value: unknown, model: unknown) => string {
  const printValue = attributePrinter('value')
  return (value, model) =>
    model instanceof DirectiveValue && isChecked(model.value, type, value ?? undefined)
      ? `${printValue(value)} checked=""`
      : printValue(value)
}

function showInInput(attributes: Props, model: unknown): void {
  const { type } = attributes
  if (!isCheckable(type)) {
    attributes.value = fitToInput(model, type, 'step' in attributes) ?? ''
    return
  }
  if (isChecked(model, type, attributes.value, attributes['true-value'])) attributes.checked = ''
  else delete attributes.checked
}

function textIn(children: unknown): string {
  if (!Array.isArray(children)) return typeof children === 'string' ? children : ''
  return (children as VNode[]).map((child) => (isComment(child) ? '' : textIn(child.children))).join('')
}

function selectOptions(children: unknown, model: unknown): void {
  for (const child of Array.isArray(children) ? (children as VNode[]) : []) {
    if (child.type !== 'option') selectOptions(child.children, model)
    else if (holds(model, child.props?.value ?? textIn(child.children).trim().replace(/\s+/g, ' ')))
      (child.props ??= {}).selected = ''
    else delete child.props?.selected
  }
}

function attributesOf(tag: string, props: Props | null | undefined): Props {
  const attributes = toAttributes(props)
  const model = directiveIn(props, 'v-model')
  if (model && tag === 'input') showInInput(attributes, model.value)
  return attributes
}

/** An element round content that is already markup. Not for those that `needsVNodes`. */
export function printElement(tag: string, props: Props | null, content: string): string {
  const open = `<${tag}${printAttributes(Object.entries(attributesOf(tag, props)))}>`
  if (isVoidTag(tag)) return open
  const [html, text] = [directiveIn(props, 'v-html'), directiveIn(props, 'v-text')]
  const inner = html ? toDisplayString(html.value) : text ? escapeHtml(toDisplayString(text.value)) : content
  return `${open}${inner}</${tag}>`
}

/** Elements that have to look at their content. */
export const needsVNodes = (tag: string): boolean => tag === 'select' || DROPS_FIRST_LINE_BREAK.test(tag)

/** An element's vnode. Its props are the attributes to print, and `innerHTML` if it has a `v-html`. */
export function elementVNode(tag: string, props?: Props | null, given?: unknown): VNode {
  const attributes = attributesOf(tag, props)
  const html = directiveIn(props, 'v-html')
  let text = directiveIn(props, 'v-text')
  if (tag === 'select' || tag === 'textarea') {
    const shown =
      directiveIn(props, 'v-model') ?? ('value' in attributes ? { value: attributes.value } : undefined)
    delete attributes.value
    if (tag === 'textarea') text = shown ?? text
    else if (shown) selectOptions(given, shown.value)
  }
  let children = text ? toDisplayString(text.value) : given
  if (html) attributes.innerHTML = toDisplayString(html.value)
  // The parser drops a line break that comes first in these elements, so one is added for it to drop.
  if (DROPS_FIRST_LINE_BREAK.test(tag) && textIn(attributes.innerHTML ?? children)[0] === '\n') {
    if (html) attributes.innerHTML = `\n${attributes.innerHTML as string}`
    else
      children =
        typeof children === 'string' ? `\n${children}` : [createTextVNode('\n'), ...(children as VNode[])]
  }
  return createUnscopedVNode(tag, attributes, children)
}

const isComment = (vnode: VNode): boolean => vnode.type === Comment

/** Prints the vnodes of a view. `printComponent` takes over at each Vue component. */
export function printVNode(vnode: VNode, printComponent: (vnode: VNode) => string): string {
  const { type, props, children } = vnode
  if (type === Static) return children as string
  if (type === Comment) return ''
  if (typeof type !== 'string' && type !== Fragment && type !== Text) return printComponent(vnode)
  let content = typeof children === 'string' ? escapeHtml(children) : ''
  if (Array.isArray(children))
    for (const child of children) content += printVNode(child as VNode, printComponent)
  if (typeof type !== 'string') return content
  const { innerHTML = content, ...attributes } = props ?? {}
  const open = `<${type}${printAttributes(Object.entries(attributes))}>`
  return isVoidTag(type) ? open : `${open}${innerHTML}</${type}>`
}
