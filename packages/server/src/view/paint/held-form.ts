import { NodeTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import { codeOf, createAttribute, directivesOf, modifiersOf } from '../../../../protocol/src/syntax/nodes.js'
import { GUARDED, HELD_FORM } from '../../../../protocol/src/wire/early-events.js'

/** Whether this node or one inside it handles a submit, or stops the click or key that would cause one. */
function handlesSubmit(node: TemplateChildNode): boolean {
  if (node.type !== NodeTypes.ELEMENT) return false
  const listeners = directivesOf(node).filter(({ name }) => /^(livue-)?on$/.test(name))
  const isHandled = listeners.some((listener) => {
    const event = codeOf(listener.arg)
    const canSubmit = /^(button|input|form)$/.test(node.tag) && /^(click|keydown|keypress)$/.test(event)
    return event === 'submit' || (canSubmit && modifiersOf(listener).includes('prevent'))
  })
  return isHandled || node.children.some(handlesSubmit)
}

const namesDestination = (prop: ElementNode['props'][number]): boolean =>
  prop.type === NodeTypes.ATTRIBUTE
    ? /^(action|method)$/i.test(prop.name) && !/^#?$/.test(prop.value?.content ?? '')
    : prop.name === 'bind' && /^(action|method)$/i.test(codeOf(prop.arg))

/**
 * Marks a form whose submit must wait for start-up, as it has a handler or may have one in a nested view.
 * A form that only a handler submits also gets the method `dialog`, which sends nothing. Otherwise a browser
 * with scripts off would put its values in the address.
 */
export function holdForm(form: ElementNode): void {
  const [isHandled, hasDestination] = [handlesSubmit(form), form.props.some(namesDestination)]
  if (hasDestination && !isHandled) return
  const isGuarded = isHandled && !hasDestination
  if (isGuarded) form.props.unshift(createAttribute('method', 'dialog', form.loc))
  form.props.push(createAttribute(HELD_FORM, isGuarded ? GUARDED : '', form.loc))
}
