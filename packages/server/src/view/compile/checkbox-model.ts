import { NodeTypes, createCompoundExpression, findProp } from '@vue/compiler-dom'
import type { DirectiveNode, ElementNode } from '@vue/compiler-dom'

/**
 * Checkboxes with a `value` share one list. Each gets a getter for it, so that its row does not render again
 * whenever the list changes. The runtime of an earlier release lacks `modelGetter`, and gets the value.
 */
export function deferCheckboxModel(directive: DirectiveNode, element: ElementNode): void {
  const type = element.tag === 'input' && findProp(element, 'type')
  const isCheckbox = type && type.type === NodeTypes.ATTRIBUTE && type.value?.content === 'checkbox'
  if (isCheckbox && directive.exp && findProp(element, 'value'))
    directive.exp = createCompoundExpression(['(Vue.modelGetter??(get=>get()))(()=>', directive.exp, ')'])
}
