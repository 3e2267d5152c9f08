import {
  type ErrorCodes,
  createRenderer,
  handleError,
  type App,
  type Component,
  type Renderer,
  type RendererOptions,
} from 'vue'
import { nodeOps, patchProp } from '../vue-internals.js'
import { Adoption } from './adoption.js'
import { contentOf, holdsSvg } from './browser.js'
import { place } from './move.js'
import { DomWatcher, homeOf, setHome } from './watcher.js'

/** Importing the enum would add all of it to the script. */
const RENDER_ERROR: ErrorCodes.RENDER_FUNCTION = 1

interface Mounting {
  /** Set while an app's first mount is under way. */
  adoption?: Adoption
  /** Where an element's children go. Asking each element is slow, so that starts with the first `<template>`. */
  contentOf: (holder: Element) => Element
}

/** The anchor, or the wrapper that other code has put round it. If it has left the parent, the `repair` feature restores the order. */
function anchorIn(parent: Node, anchor?: Node | null): Node | null {
  while (anchor && anchor.parentNode !== parent) anchor = anchor.parentNode
  return anchor ?? null
}

const optionsFor = (mounting: Mounting, watcher: DomWatcher): RendererOptions<Node, Element> => ({
  ...(nodeOps as RendererOptions<Node, Element>),
  createElement(tag, namespace, is, props) {
    // KeepAlive and Suspense ask for a container that is never part of the page. Any other call has props, or null.
    if (props === undefined) return nodeOps.createElement(tag)
    watcher.willWrite()
    if (tag === 'template') mounting.contentOf = contentOf
    const served = mounting.adoption?.element(tag, props)
    if (served) return served
    const element = nodeOps.createElement(tag, namespace, is, props)
    return mounting.adoption?.enter(element, tag) ?? element
  },
  createText: (text) => mounting.adoption?.text(text) ?? nodeOps.createText(text),
  setText(node, text) {
    watcher.willWrite(homeOf(node))
    node.nodeValue = text
  },
  setElementText(holder, text) {
    const element = mounting.contentOf(holder)
    watcher.willWrite(element)
    mounting.adoption?.skipContent(element)
    // Changing the one text node is faster than replacing it, and keeps a selection in it.
    const only = text && element.firstChild
    if (!only || only.nodeType !== Node.TEXT_NODE || only.nextSibling) element.textContent = text
    else if (only.nodeValue !== text) only.nodeValue = text
  },
  // Other code may have taken the node off the page.
  parentNode: (node) => (node.parentNode ?? homeOf(node) ?? null) as Element | null,
  remove(node) {
    watcher.willWrite(homeOf(node))
    nodeOps.remove(node)
  },
  insert(node, holder, anchor) {
    const parent = mounting.contentOf(holder)
    watcher.willWrite(parent)
    setHome(node, parent)
    if (!mounting.adoption) return place(node, parent, anchorIn(parent, anchor))
    mounting.adoption.insert(node as ChildNode, parent, anchor as ChildNode | null)
    // Mounted hooks come next, and the server has no nodes for what they render.
    if (mounting.adoption.isDone) mounting.adoption = undefined
  },
  insertStaticContent(content, holder, anchor, namespace, start, end) {
    const parent = mounting.contentOf(holder)
    watcher.willWrite(parent)
    const insert = (into: Element, before: Node | null): [Node, Node] =>
      nodeOps.insertStaticContent?.(content, into, before, namespace, start, end) as [Node, Node]
    return mounting.adoption
      ? mounting.adoption.staticContent(content, parent, anchor as ChildNode | null, insert)
      : insert(parent, anchorIn(parent, anchor))
  },
  patchProp(element, key, previous, next, namespace, instance) {
    // Nobody types in a checkbox, so its `value` is only an attribute. Vue would write it twice, on every patch.
    if (key === 'value' && (element as HTMLInputElement).type === 'checkbox') {
      if (previous === next) return
      if (typeof next === 'string' && !homeOf(element)) key = '^value'
    }
    // Setting an unchanged attribute costs time, and reloads a frame or a video. Values are set all
    // the same, because Vue then records them on the element, where `v-model` reads them.
    if (mounting.adoption && typeof next === 'string' && (key[0] === '^' || !key.endsWith('value'))) {
      if (element.getAttribute(key[0] === '^' ? key.slice(1) : key) === next) return
    }
    // Stripping `open` from a modal dialog would hide it and leave the page inert.
    if (!next && next !== '' && /^\^?open$/.test(key) && element.localName === 'dialog') {
      ;(element as HTMLDialogElement).close()
    }
    try {
      patchProp(element, key, previous, next, namespace, instance)
    } catch (error) {
      // An attribute name that the DOM refuses would abort this patch, and the redraw after it too.
      handleError(error, instance, RENDER_ERROR)
    }
  },
})

/**
 * Vue's DOM renderer, except that its first mount takes over the server's nodes instead of
 * making new ones. Vue's own hydration needs markup that matches exactly, and the server cannot
 * know what `@script` or a plugin's components will show. Here the result is always that of a
 * fresh render, on the server's nodes wherever they fit.
 */
export class AdoptingRenderer {
  readonly watcher = new DomWatcher()
  readonly #mounting: Mounting = { contentOf: (holder) => holder }
  #renderer?: Renderer<Element>

  createApp(root: Component): App {
    this.#renderer ??= createRenderer(optionsFor(this.#mounting, this.watcher))
    return this.#renderer.createApp(root) as App
  }

  /** Mounts an app where `node` stands, with no wrapper element, so that a root can be a `<tr>` or an SVG shape. */
  mountInPlace(app: App, node: ChildNode): void {
    const parent = node.parentNode as Element
    const isMath = (node as Element).namespaceURI?.endsWith('MathML')
    const namespace = holdsSvg(parent) ? 'svg' : isMath ? 'mathml' : undefined
    // Vue stores the app on its container, and two roots can share a parent, so each gets a detached container.
    const container = document.createElement('div')
    const outer = this.#mounting.adoption
    const current = (this.#mounting.adoption = new Adoption(container, node))
    try {
      app.mount(container, false, namespace)
    } finally {
      current.finish()
      this.#mounting.adoption = outer
    }
  }
}
