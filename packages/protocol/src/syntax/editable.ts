import type { ElementNode } from '@vue/compiler-dom'
import { ElementTypes, NodeTypes } from './kinds.js'
import { SERVED, codeOf, createDirective } from './nodes.js'

/** Gives a `contenteditable` element the directive that keeps renders from disturbing its caret. */
export function rewriteEditable(element: ElementNode): void {
  const isEditable = element.props.some((prop) =>
    /^contenteditable$/i.test(prop.type === NodeTypes.ATTRIBUTE ? prop.name : codeOf(prop.arg)),
  )
  if (isEditable && element.tagType === ElementTypes.ELEMENT)
    element.props.push(createDirective(SERVED, { arg: 'content' }, element.loc))
}
