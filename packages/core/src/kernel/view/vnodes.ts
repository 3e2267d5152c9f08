import { createStaticVNode, createVNode, type VNode } from 'vue'

/** Vue loses track of a static vnode's DOM nodes if it is created again. Inside a component it is created once. */
const Fenced = ({ html }: { html: string }): VNode => createStaticVNode(html, 0)

/** Markup between fence comments, which Vue inserts and never patches. Different markup needs a different key. */
export const fencedVNode = (html: string, key: string): VNode => createVNode(Fenced, { key, html })
