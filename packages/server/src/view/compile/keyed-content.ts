import {
  NodeTypes,
  createCompoundExpression,
  findProp,
  type NodeTransform,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { cacheEntry } from '../vue-internals.js'
import { FILLER, isDynamicNode } from './dynamics.js'

/** The indexes of the dynamics under a node whose vnodes are kept between renders. */
function keptDynamicsIn(node: TemplateChildNode): number[] {
  if (isDynamicNode(node)) return node.isVolatile ? [] : [node.index]
  return node.type === NodeTypes.ELEMENT ? node.children.flatMap(keptDynamicsIn) : []
}

/**
 * A new `key` makes Vue unmount an element and mount another in one patch. A kept vnode cannot stand in
 * both, so the nested views inside are forgotten then. Run it after Vue has processed the expressions.
 */
export const forgetOnNewKey: NodeTransform = (node, context) => {
  const key = node.type === NodeTypes.ELEMENT ? findProp(node, 'key', true) : undefined
  if (key?.type !== NodeTypes.DIRECTIVE || !key.exp) return
  const indexes = keptDynamicsIn(node as TemplateChildNode)
  if (indexes.length === 0) return
  const last = cacheEntry(context)
  // The runtime of an earlier release has no `forget`.
  const forget = `${FILLER}.forget?.(${indexes.join()})`
  key.exp = createCompoundExpression([`(${last}!==(${last}=(`, key.exp, `))&&${forget},${last})`])
}
