import { Mark } from '../../../../protocol/src/wire.js'
import { contentOf } from './browser.js'
import { closingFence, isComment } from './fences.js'
import {
  BOXES,
  dropServerAttributes,
  fitsNearGap,
  hasOtherAttributes,
  isSurelyOurs,
  type Props,
} from './served-attributes.js'

const HAS_FIELD = ':is(input,textarea,select,:has(input,textarea,select))'
/** What password managers and writing aids put after a field: a box with no class, which is theirs to fill. */
const ADD_ON = `:is(input,textarea,input+*,textarea+*)+:is(div,span,:not(:defined)):not([class],[${Mark.standIn}],${HAS_FIELD})`
const isAddOn = (node: Node): boolean =>
  node instanceof Element && node.matches(ADD_ON) && !/[\p{L}\d]/u.test(node.textContent)

/** The children of one element, as Vue mounts them. */
interface Frame {
  /** Absent in the root's frame. */
  element?: Element
  /** The element, or a `<template>`'s content. */
  parent: Element
  outer?: Frame
  /** The node that was claimed here last, until it is inserted. */
  claimed?: ChildNode
  /** The server's first node that nothing has claimed yet. */
  next: ChildNode | null
  /** The server's last node. Any after it were added by a directive, or stand beside the root. */
  last: ChildNode | null
  /** What follows the root among its siblings. */
  beyond: ChildNode | null
  /** The server left something out here, so a matching tag does not prove that it is the same element. */
  afterGap: boolean
  /** A fragment's end that is yet to be moved past these claimed nodes. Waiting saves a move for each row of a list. */
  pendingMove?: [anchor: ChildNode, first: ChildNode, last: ChildNode]
}

/**
 * Hands Vue the server's nodes as it asks for new ones. Vue creates an element, then its children
 * in order, then inserts it, so a cursor per open element is enough to follow.
 */
export class Adoption {
  isDone = false
  readonly #container: Element
  /** The server rendered Vue components here, and they may give other attributes in the browser. */
  readonly #isPainted: boolean
  #frame: Frame

  constructor(container: Element, root: ChildNode) {
    this.#container = container
    this.#isPainted = root instanceof Element && root.hasAttribute(Mark.painted)
    this.#frame = {
      parent: root.parentNode as Element,
      next: root,
      last: root,
      beyond: root.nextSibling,
      afterGap: false,
    }
  }

  /** The server's element for this one, if it has one. If not, pass the new element to `enter`. */
  element(tag: string, props: Props): Element | undefined {
    const frame = this.#frame
    const next = frame.next as Element | null
    // Nearly always it is the very next node.
    const isNext =
      !frame.afterGap && !this.#isPainted && next?.localName === tag && isSurelyOurs(next, tag, props)
    const found = isNext ? next : this.#search(frame, tag, props)
    if (!found) return undefined
    this.#claim(frame, found)
    return this.enter(found, tag, frame.afterGap)
  }

  #search(frame: Frame, tag: string, props: Props): Element | undefined {
    let found = frame.next as Element | undefined
    const hasTag = (element?: Element | null): element is Element =>
      element?.localName.toLowerCase() === tag.toLowerCase()
    if (frame.afterGap || found?.localName !== tag)
      // A `<font>` is a translator's.
      found = this.#seek(
        frame,
        (node) => node instanceof Element && (node.localName !== 'font' || hasTag(node)),
        // Any other stand-in of this tag is markup with a `v-if` or a `v-for`, which may not show at all.
        tag.includes('-') ? tag : undefined,
      ) as Element | undefined
    // Up to two elements that an extension has added are passed over, but never one with a field in it.
    for (
      let other: Element | null | undefined = found, left = 3;
      other && left--;
      other = other.nextElementSibling
    ) {
      if (hasTag(other) && (this.#isPainted || !BOXES.test(tag) || !hasOtherAttributes(other, props)))
        found = other
      else if (frame.outer && !frame.afterGap && !(other as Element).matches(HAS_FIELD)) continue
      break
    }
    // The server cannot tell a custom element from a Vue component, and marks both as stand-ins.
    if (tag.includes('-') && hasTag(found)) found.removeAttribute(Mark.standIn)
    if (!hasTag(found) || (frame.afterGap && !fitsNearGap(found, props ?? {}))) {
      frame.afterGap = true
      return undefined
    }
    if (this.#isPainted) dropServerAttributes(found, props ?? {})
    return found
  }

  /** Goes inside an element, whose children come next. */
  enter(element: Element, tag: string, afterGap = false): Element {
    const parent = tag === 'template' ? contentOf(element) : element
    const next = parent.firstChild
    this.#frame = {
      element,
      parent,
      outer: this.#frame,
      claimed: undefined,
      next,
      last: next && parent.lastChild,
      beyond: null,
      afterGap,
      pendingMove: undefined,
    }
    return element
  }

  text(text: string): Text | undefined {
    const frame = this.#frame
    if (text === '') return undefined
    const found = this.#seek(frame, () => true)
    if (found?.nodeType !== Node.TEXT_NODE) return undefined
    const node = found as Text
    if (node.data !== text) {
      // The HTML parser joins neighbouring texts, which are separate nodes for Vue.
      const rest = node.data.startsWith(text) ? node.splitText(text.length) : undefined
      if (!rest) node.data = text
      else if (frame.last === node) frame.last = rest
    }
    this.#claim(frame, node)
    return node
  }

  /** Leaves the children of an element alone, because Vue sets its text in one piece. */
  skipContent(element: Element): void {
    if (this.#frame.parent === element) this.#frame.next = null
  }

  /** Claims everything between two fence comments: unsafe markup, or an island. */
  staticContent(
    content: string,
    parent: Element,
    anchor: ChildNode | null,
    insert: (parent: Element, anchor: Node | null) => [Node, Node],
  ): [Node, Node] {
    const frame = this.#frame
    flushMove(frame)
    if (!this.#isCurrent(parent)) return insert(parent, anchor)
    const first = this.#seek(frame, (node) => !/^(#text|FONT)$/.test(node.nodeName))
    const last =
      isComment(first) && content.startsWith(`<!--${first.data}-->`) ? closingFence(first) : undefined
    if (!first || !last) return insert(frame.parent, anchor ?? frame.next ?? frame.beyond)
    this.#claim(frame, first)
    frame.next = after(frame, last)
    moveAnchors(anchor, first, last)
    return [first, last]
  }

  insert(node: ChildNode, parent: Element, anchor: ChildNode | null | undefined): void {
    const { outer } = this.#frame
    if (outer && this.#frame.element === node) {
      flushMove(this.#frame)
      // `v-model` would read a textarea whose text was removed as emptied by the user.
      // A custom element may have added children of its own.
      if (
        this.#frame.next &&
        !(node as Element).matches(`textarea[${Mark.bind}]`) &&
        !customElements.get((node as Element).localName)
      )
        this.#removeUpTo(this.#frame, null)
      this.#frame = outer
    }
    const frame = this.#frame
    const wasClaimed = frame.claimed === node
    frame.claimed = undefined
    if (wasClaimed && anchor && parent === frame.parent && frame.outer) {
      if (frame.pendingMove?.[0] !== anchor) flushMove(frame)
      frame.pendingMove ??= [anchor, node, node]
      frame.pendingMove[2] = node
      return
    }
    flushMove(frame)
    if (!this.#isCurrent(parent)) parent.insertBefore(node, anchor ?? null)
    else if (wasClaimed) moveAnchors(anchor, node, node)
    else frame.parent.insertBefore(node, anchor ?? frame.next ?? frame.beyond)
    if (parent === this.#container && !anchor && node.nodeValue !== '') this.finish()
  }

  /** Removes the server's root if Vue made another. */
  finish(): void {
    while (this.#frame.outer) this.#frame = this.#frame.outer
    if (!this.isDone) this.#removeUpTo(this.#frame, null)
    this.isDone = true
  }

  #isCurrent(parent: Element): boolean {
    return parent === this.#frame.parent || (parent === this.#container && !this.#frame.outer)
  }

  /** The next unclaimed node that `wanted` accepts. The search passes gaps and stand-ins that are not `customTag`, and stops at a fence. */
  #seek(frame: Frame, wanted: (node: ChildNode) => boolean, customTag?: string): ChildNode | undefined {
    for (let node = frame.next; node; node = after(frame, node)) {
      const isFence = isComment(node) && node.data.startsWith('livue:')
      if (isFence) return wanted(node) ? node : undefined
      if (isComment(node)) frame.afterGap ||= node.data === Mark.gap
      else if (node instanceof Element && node.localName !== customTag && node.hasAttribute(Mark.standIn))
        frame.afterGap = true
      else if (wanted(node)) return node
    }
    return undefined
  }

  #claim(frame: Frame, node: ChildNode): void {
    this.#removeUpTo(frame, node)
    frame.next = after(frame, node)
    frame.claimed = node
  }

  #removeUpTo(frame: Frame, stop: ChildNode | null): void {
    while (frame.next && frame.next !== stop) {
      const node = frame.next
      frame.next = after(frame, node)
      if (!isAddOn(node)) node.remove()
    }
  }
}

function after(frame: Frame, node: ChildNode): ChildNode | null {
  return node === frame.last ? null : node.nextSibling
}

function flushMove(frame: Frame): void {
  if (!frame.pendingMove) return
  moveAnchors(...frame.pendingMove)
  frame.pendingMove = undefined
}

/** A fragment's end is inserted before its content. Moving it, and not the content, keeps focus and scroll. */
function moveAnchors(anchor: ChildNode | null | undefined, first: ChildNode, last: ChildNode): void {
  if (!anchor) return
  const anchors: ChildNode[] = []
  for (let node: ChildNode | null = anchor; node && node !== first; node = node.nextSibling)
    anchors.push(node)
  last.after(...anchors)
}
