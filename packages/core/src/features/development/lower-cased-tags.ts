import { capitalize, camelize, isVNode, type VNode } from 'vue'
import { LiVueError, warn } from '../../kernel/errors.js'
import type { Component, Runtime } from '../../kernel/types.js'
import { componentsFor, isRenderedBy, treeOf, treeUnder } from '../../kernel/vue-internals.js'
import { ownedState } from '../../support/owned-state.js'
import { lowerCaseAdvice } from '../../../../protocol/src/lower-case-advice.js'

const toldOf = ownedState((_runtime: Runtime) => new Set<string>())

function* withDescendants(vnode: VNode): Generator<VNode> {
  yield vnode
  const inside = treeUnder(vnode) ?? vnode.children
  for (const child of [inside].flat()) if (isVNode(child)) yield* withDescendants(child)
}

/** The props that a component declares, also through `extends` and mixins. */
function propsOf(definition: unknown): string[] {
  if (!definition) return []
  const {
    props = [],
    extends: base,
    mixins = [],
  } = definition as { props?: object; extends?: unknown; mixins?: unknown[] }
  const own = Array.isArray(props) ? (props as string[]) : Object.keys(props)
  return [...own.map(camelize), ...[base, ...mixins].flatMap(propsOf)]
}

/** A prop of the component that this element was given, and that means nothing to HTML. */
function strayProp({ props, el }: VNode, definition: unknown): string | undefined {
  const native = new Set<string>()
  for (const name in el) native.add(name.toLowerCase())
  const declared = propsOf(definition)
  return Object.keys(props ?? {})
    .map((name) => name.replace(/^[.^]/, ''))
    .find(
      (name) =>
        /^(?!class$|for$|aria|data-)/.test(name) &&
        declared.includes(camelize(name)) &&
        !native.has(camelize(name).toLowerCase()),
    )
}

/**
 * Prettier writes `<Button>` as `<button>`, which Vue takes for HTML's own. An element that was given the
 * component's props is surely such a tag. Any other may be one, unless its view still has the capitalised tag.
 */
export function checkLowerCasedTags(component: Component): void {
  const { instance, runtime } = component
  if (!instance) return
  const known = componentsFor(instance)
  const own = [...withDescendants(treeOf(instance))].filter((vnode) => isRenderedBy(vnode, instance))
  for (const vnode of own) {
    const tag = vnode.type
    if (typeof tag !== 'string') continue
    const name = capitalize(tag)
    const definition = known[name]
    if (!definition || own.some(({ type }) => type === definition)) continue
    const prop = strayProp(vnode, definition)
    const subject = prop ? `${component.name} ${tag}` : tag
    if (toldOf(runtime).has(subject)) continue
    toldOf(runtime).add(subject)
    const advice = lowerCaseAdvice(name)
    if (!prop)
      warn(`<${component.name}> has HTML's own <${tag}>, and a component is named ${name}. ${advice}`)
    else {
      const message = `<${component.name}> gives HTML's own <${tag}> "${prop}", a prop of the component ${name}. ${advice}`
      runtime.report(new LiVueError('view.failed', message), component)
    }
  }
}
