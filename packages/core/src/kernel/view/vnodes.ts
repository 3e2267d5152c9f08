import { createStaticVNode, createVNode, type VNode } from 'vue'

/** Vue clones a vnode that it has mounted before, unless it has a memo. */
export const KEPT: unknown[] = []

/** Vue loses the nodes of a static vnode that is made a second time. In a component it is made once. */
const Fenced = ({ html }: { html: string }): VNode => createStaticVNode(html, 0)

/** Markup between fences, which Vue places and never looks into. Other markup needs another key. */
export const fencedVNode = (html: string, key: string): VNode => createVNode(Fenced, { key, html })
