import { isVNode, type VNode } from 'vue'
import { Mark } from '../../../../protocol/src/wire.js'
import '../../../../protocol/src/wire/uploads.js'
import { segmentsOf } from '../../kernel/paths.js'
import type { Component } from '../../kernel/types.js'
import { directivesOn, treeOf, treeUnder } from '../../kernel/vue-internals.js'

/** The state paths that a component's `v-model`s bind, split by whether they are inside one element. */
export interface BoundPaths {
  inside: Set<string>
  outside: Set<string>
  /** A `v-model` inside names no path that is known here: it is on a Vue component, or binds a `v-for` alias. */
  hasUnknown: boolean
}

/** The part of an expression that is a fixed path: `form.title`, or the `rows` of `rows[index].name`. */
const FIXED_PATH = /^[\w$]+(\.[\w$]+)*/

/** Reads the vnodes and not the DOM, which shows neither a component's `v-model` nor what is teleported. */
export function bindingsOf(host: Component, element: Element | null): BoundPaths {
  const { runtime, instance, state, memo } = host
  // A file reaches its field through `livue.upload()`, which any element may call.
  const found: BoundPaths = {
    inside: new Set(Object.keys(memo.value.uploads ?? {}).map((pattern) => pattern.replace(/\.\*.*/, ''))),
    outside: new Set(),
    hasUnknown: false,
  }

  function visit(vnode: unknown, isInside: boolean): void {
    if (!isVNode(vnode)) return
    isInside ||= vnode.el === element
    if (hasModel(vnode)) {
      const [path = ''] = FIXED_PATH.exec(String(vnode.props?.[Mark.bind] ?? '')) ?? []
      const owner = runtime.componentOf(directivesOn(vnode)[0]?.instance ?? null)
      const isKnown = (owner?.host ?? owner) === host && (segmentsOf(path)[0] ?? '') in state
      if (isKnown) found[isInside ? 'inside' : 'outside'].add(path)
      else found.hasUnknown ||= isInside
    }
    const rendered = treeUnder(vnode)
    if (rendered) visit(rendered, isInside)
    else if (Array.isArray(vnode.children)) for (const child of vnode.children) visit(child, isInside)
  }
  if (instance) visit(treeOf(instance), false)
  for (const path of found.inside) found.outside.delete(path)
  return found
}

const hasModel = ({ props }: VNode): boolean =>
  Object.keys(props ?? {}).some((name) => name.startsWith('onUpdate:'))
