import { NodeTypes, createCompoundExpression, findProp } from '@vue/compiler-dom'
import type { DirectiveNode, ElementNode } from '@vue/compiler-dom'

/** Checkboxes with a `value` share one list. */
export function isSharedCheckbox(element: ElementNode): boolean {
  const type = element.tag === 'input' ? findProp(element, 'type') : undefined
  const isCheckbox = type?.type === NodeTypes.ATTRIBUTE && type.value?.content === 'checkbox'
  return isCheckbox && findProp(element, 'value') !== undefined
}

/** The runtime of an earlier release lacks this helper, and gets the list's value while it renders. */
export const MODEL_GETTER = 'Vue.modelGetter'

/** Gives such a checkbox a getter for its list, so that its row does not render again whenever the list changes. */
export function deferCheckboxModel(directive: DirectiveNode, element: ElementNode): void {
  if (directive.exp && isSharedCheckbox(element))
    directive.exp = createCompoundExpression([`(${MODEL_GETTER}??(get=>get()))(()=>`, directive.exp, ')'])
}
