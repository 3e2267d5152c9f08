import { createCommentVNode, nextTick, type VNode } from 'vue'
import { holdCaret } from '../../kernel/dom/browser.js'
import type { Component, ComponentView } from '../../kernel/types.js'
import { setChildVNodes, treeOf, treeUnder } from '../../kernel/vue-internals.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { ownedState } from '../../support/owned-state.js'
import { childVNodes } from './expected.js'

type Field = HTMLInputElement

/** When each component was last drawn again. A patch that always fails must not be retried without end. */
const lastRedrawOf = ownedState((_component: Component): { revision?: number } => ({}))

/** Drops the vnodes that a failed patch did not reach. Vue would fail again on unmounting them. */
function prune(vnode: VNode): void {
  const tree = treeUnder(vnode)
  if (tree) return prune(tree)
  if (!Array.isArray(vnode.children)) return
  const reached = childVNodes(vnode).filter(({ el }) => el)
  reached.forEach(prune)
  setChildVNodes(vnode, reached)
}

/** The elements that can have the focus or a value, by a name that their replacements will share. */
function controlsOf(root: Element | null): Map<string, Field> {
  const controls = new Map<string, Field>()
  const counts = new Map<string, number>()
  for (const control of root?.querySelectorAll?.<Field>('input,textarea,select,button,a,[tabindex]') ?? []) {
    const kind = [
      control.localName,
      ...['id', 'name', Mark.bind].map((name) => control.getAttribute(name)),
    ].join()
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    controls.set(kind + counts.get(kind), control)
  }
  return controls
}

/** Copies what the user entered in a control that no `v-model` holds. */
function copyInput(from: Field, to: Field): void {
  if (from.hasAttribute(Mark.bind)) return
  if (from.type === 'file') to.files = from.files
  else if (from.checked !== from.defaultChecked) to.checked = from.checked
  else if (from.matches('input,textarea,select') && from.value !== from.defaultValue) to.value = from.value
}

/** Builds a component's DOM afresh after a failed patch. Its state, its `@script` and the user's input are kept. */
export async function redraw(component: Component): Promise<void> {
  const { instance, view, revision } = component
  const shown = view.value
  const last = lastRedrawOf(component)
  if (!instance || !shown || last.revision === revision) return
  const before = controlsOf(component.el)
  const focused = document.activeElement as Field | null
  const restoreCaret = holdCaret(focused ?? {})

  last.revision = revision
  prune(treeOf(instance))
  const blank: ComponentView = { scriptKey: shown.scriptKey, render: () => createCommentVNode() }
  view.value = blank
  await nextTick()
  if (view.value === blank) view.value = shown
  await nextTick()

  for (const [name, control] of controlsOf(component.el)) {
    const old = before.get(name)
    if (old) copyInput(old, control)
    if (old !== focused) continue
    control.focus({ preventScroll: true })
    restoreCaret(control)
  }
}
