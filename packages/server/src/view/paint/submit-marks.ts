import { NodeTypes, findProp, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { codeOf, createAttribute, directivesOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import { SUBMIT_MARK, isSubmitType, roleOfListener, strongest, type SubmitRole } from '../held-forms.js'

function ownRoles(element: ElementNode): SubmitRole[] {
  return directivesOf(element).flatMap((listener) => {
    if (!/^(livue-)?on$/.test(listener.name)) return []
    const code = codeOf(listener.exp)
    // `v-on="listeners"` may have any event.
    if (!listener.arg) return element.tag === 'form' ? ['takes'] : []
    const role = roleOfListener(codeOf(listener.arg), modifiersOf(listener), code)
    if (role !== 'click') return role ?? []
    const type = findProp(element, 'type')
    if (type?.type === NodeTypes.ATTRIBUTE) return isSubmitType(type.value?.content) ? ['takes'] : []
    // A component or a bound type shows only in the markup whether it is a submit button.
    return /^(button|input)$|[A-Z-]/.test(element.tag) ? [role] : []
  })
}

/** Looks into every branch, also those that only the browser can choose. */
const isTakenInside = (node: TemplateChildNode): boolean =>
  node.type === NodeTypes.ELEMENT &&
  (ownRoles(node).some((role) => role === 'takes' || (role === 'click' && node.tag === 'button')) ||
    node.children.some(isTakenInside))

/** Listeners leave no trace in HTML, so this notes for `holdForms` what an element's own do to a submit. */
export function markSubmitRole(element: ElementNode): void {
  const roles = ownRoles(element)
  if (element.tag === 'form') roles.push(element.children.some(isTakenInside) ? 'takes' : 'none')
  const role = strongest(roles)
  if (role) element.props.push(createAttribute(SUBMIT_MARK, role, element.loc))
}
