import type { VNode } from 'vue'
import type { Component } from '../kernel/types.js'
import { keepChildren } from '../kernel/vue-internals.js'
import { ownedState } from '../support/owned-state.js'
import { isRenderingReply } from '../support/rendering-reply.js'

/** `isHeld`: it keeps what the user typed. `text` is then the server's, to be shown once the user has left. */
const editingOf = ownedState((element: Element) => {
  const editing: { isHeld?: boolean; text?: unknown } = {}
  element.addEventListener('input', () => (editing.text = undefined))
  element.addEventListener('blur', () => {
    if (editing.isHeld && typeof editing.text === 'string') element.textContent = editing.text
    editing.isHeld = false
  })
  return editing
})

/**
 * Call before Vue patches a `contenteditable` element. Any write to its content moves the caret, so a reply
 * to its own typing waits for the blur, and one that is older than the last key is not shown.
 */
export function protectEditing(
  component: Component,
  vnode: VNode,
  previous: VNode,
  hasNewerEdit: boolean,
): void {
  const element = previous.el as Element
  const editing = editingOf(element)
  const { children, props } = vnode
  const text: unknown = props?.textContent ?? children
  if (isRenderingReply(component)) {
    // An action that empties the element, as sending a message does, is no echo.
    const isEcho = text !== '' && component.host?.lastUpdate?.calls.some(({ origin }) => origin === element)
    editing.isHeld = element.matches(':focus') && (hasNewerEdit || isEcho)
    editing.text = hasNewerEdit ? undefined : text
  }
  if (!editing.isHeld && text !== element.textContent && props?.innerHTML !== element.innerHTML) return
  // Vue writes only what differs between the two vnodes.
  if (typeof children === 'string' && typeof previous.children === 'string') previous.children = children
  else keepChildren(vnode, previous)
  for (const name of ['textContent', 'innerHTML'])
    if (props && previous.props && name in props) previous.props[name] = props[name]
}
