import { Fragment, Static, Teleport, Text, isVNode, type VNode } from 'vue'
import { contentOf } from '../../kernel/dom/browser.js'
import type { Runtime } from '../../kernel/types.js'
import { endOf, treeOf, treeUnder } from '../../kernel/vue-internals.js'
import { ignoredOf } from '../ignore.js'

/** The DOM as Vue believes it to be. */
export interface Expected {
  /** The children of each element, in order. */
  children: Map<Node, Node[]>
  /** The content of each text node, which `normalize()` and `splitText()` change. */
  texts: Map<Node, string>
}

export const childVNodes = ({ children }: VNode): VNode[] =>
  Array.isArray(children) ? children.filter(isVNode) : []

/** The ends of static content, such as `unsafeHtml`, and whatever stands between them. */
function rangeOf(first: Node, last: Node): Node[] {
  const nodes: Node[] = []
  for (let node: Node | null = first; node !== last; node = node.nextSibling) {
    if (!node) return [first, last]
    nodes.push(node)
  }
  return [...nodes, last]
}

/** Reads the vnode trees of the page. Call it between patches. It leaves out what `v-ignore` or the user's editing owns. */
export function readExpected(runtime: Runtime): Expected {
  const ignored = ignoredOf(runtime)
  const expected: Expected = { children: new Map(), texts: new Map() }
  const nodesOf = (vnode: VNode): Node[] => {
    const tree = treeUnder(vnode)
    if (tree) return nodesOf(tree)
    const node = vnode.el as Node | null
    if (!node) return []
    const { type } = vnode
    if (type === Static) return rangeOf(node, endOf(vnode))
    if (type === Text) expected.texts.set(node, vnode.children as string)
    if (ignored.has(node as Element) || (node as HTMLElement).isContentEditable) return [node]
    const inner = childVNodes(vnode).flatMap(nodesOf)
    const isElsewhere = (type as unknown) === Teleport && !(vnode.props?.disabled ?? false)
    if (isElsewhere) return [node, endOf(vnode)]
    if (type === Fragment || (type as unknown) === Teleport) return [node, ...inner, endOf(vnode)]
    expected.children.set(contentOf(node), inner)
    return [node]
  }
  for (const component of runtime.components) {
    const { instance, island } = component
    if (instance && (island || runtime.page.roots.has(component))) nodesOf(treeOf(instance))
  }
  return expected
}
