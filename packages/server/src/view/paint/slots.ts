import { Comment, Fragment, createVNode, type VNode } from 'vue'
import { mapValues, own } from '../../../../protocol/src/values.js'
import { gapVNode } from './stand-ins.js'

/** A child's slots. Each closes over the painter and the scope of the parent. */
export type Slots = Record<string, (props: object) => VNode[]>

/** What compiled code passes as slots, without the flags that Vue's compiler adds. */
export const slotsIn = (children: unknown): Slots =>
  Object.fromEntries(Object.entries(children ?? {}).filter(([, slot]) => typeof slot === 'function'))

/** Gives the elements of slot content the attribute that the child's `:slotted()` rules select. */
export function markSlotted(slots: Slots, scopeId: string): Slots {
  const mark = (vnode: VNode): VNode => {
    if (typeof vnode.type === 'string') vnode.props = { ...vnode.props, [`${scopeId}-s`]: '' }
    if (Array.isArray(vnode.children)) for (const child of vnode.children) mark(child as VNode)
    return vnode
  }
  return mapValues(slots, (slot) => (props) => slot(props).map(mark))
}

const showsAnything = (vnodes: VNode[]): boolean =>
  vnodes.some(({ type, children }) =>
    type === Fragment ? showsAnything(children as VNode[]) : type !== Comment,
  )

/** `<slot>`. As in Vue, the fallback also stands in for content that renders nothing. */
export function renderSlot(slots: Slots, name: string, props?: object, fallback?: () => VNode[]): VNode {
  let content: VNode[]
  try {
    content = own(slots, name)?.(props ?? {}) ?? []
  } catch {
    // The content destructures a slot prop that only the browser knows.
    return gapVNode()
  }
  return createVNode(Fragment, null, showsAnything(content) ? content : (fallback?.() ?? []))
}
