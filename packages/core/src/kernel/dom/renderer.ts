import { createRenderer, nodeOps, patchProp, type App, type RendererOptions } from 'vue'
import { Adoption } from './adoption.js'
import { holdsSvg } from './browser.js'

let adoption: Adoption | undefined

/**
 * Vue's DOM renderer, but for its first mount, which takes over the server's nodes instead of
 * making new ones. Vue's own hydration needs markup that matches exactly, and the server cannot
 * know what `@script` or a plugin's components will show. Here the result is always that of a
 * fresh render, on the server's nodes wherever they fit.
 */
const options: RendererOptions<Node, Element> = {
  ...(nodeOps as RendererOptions<Node, Element>),
  createElement(tag, namespace, is, props) {
    const served = adoption?.element(tag, props)
    if (served) return served
    const element = nodeOps.createElement(tag, namespace, is, props)
    return adoption?.enter(element) ?? element
  },
  createText: (text) => adoption?.text(text) ?? nodeOps.createText(text),
  setElementText(element, text) {
    // Changing the one text node is faster than replacing it, and keeps a selection in it.
    const only = element.firstChild
    adoption?.skipContent(element)
    if (!text || only?.nodeType !== Node.TEXT_NODE || only.nextSibling) element.textContent = text
    else if (only.nodeValue !== text) only.nodeValue = text
  },
  insert(node, parent, anchor) {
    if (!adoption) return nodeOps.insert(node, parent, anchor)
    adoption.insert(node as ChildNode, parent, anchor as ChildNode | null)
    // Mounted hooks come next, and what they render is new.
    if (adoption.isDone) adoption = undefined
  },
  insertStaticContent(content, parent, anchor, namespace, start, end) {
    const insert = (into: Element, before: Node | null): [Node, Node] =>
      nodeOps.insertStaticContent?.(content, into, before, namespace, start, end) as [Node, Node]
    return adoption
      ? adoption.staticContent(content, parent, anchor as ChildNode | null, insert)
      : insert(parent, anchor)
  },
  patchProp(element, key, previous, next, namespace, instance) {
    // Setting it again would cost time, and reload a frame or a video. But `v-model` reads values through Vue's notes.
    if (adoption && typeof next === 'string' && !key.endsWith('value')) {
      if (element.getAttribute(key[0] === '^' ? key.slice(1) : key) === next) return
    }
    // Stripping `open` from a modal dialog would hide it and leave the page inert.
    if (!next && next !== '' && /^\^?open$/.test(key) && element.localName === 'dialog') {
      ;(element as HTMLDialogElement).close()
    }
    patchProp(element, key, previous, next, namespace, instance)
  },
}

let renderer: ReturnType<typeof createRenderer<Node, Element>> | undefined

export function createApp(root: Parameters<NonNullable<typeof renderer>['createApp']>[0]): App {
  renderer ??= createRenderer(options)
  return renderer.createApp(root) as App
}

/** Mounts an app where `node` stands, with no wrapper element, so that a root can be a `<tr>` or an SVG shape. */
export function mountInPlace(app: App, node: ChildNode): void {
  const parent = node.parentNode as Element
  const isSvg = holdsSvg(parent)
  // Vue keeps its records on the container, and two roots can share a parent, so it gets one of its own.
  const container = document.createElement('div')
  const outer = adoption
  const current = (adoption = new Adoption(container, node))
  try {
    app.mount(container, false, isSvg ? 'svg' : undefined)
  } finally {
    current.finish()
    adoption = outer
  }
}
