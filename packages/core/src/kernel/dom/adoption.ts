import { Mark } from '../../../../protocol/src/wire.js'
import { closingFence, isComment } from './fences.js'

/** The children of one element, as Vue mounts them. */
interface Frame {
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
  #frame: Frame

  constructor(container: Element, root: ChildNode) {
    this.#container = container
    this.#frame = {
      parent: root.parentNode as Element,
      next: root,
      last: root,
      beyond: root.nextSibling,
      afterGap: false,
    }
  }

  /** The server's element for this one, if it has one. If not, pass the new element to `enter`. */
  element(tag: string, props: Record<string, unknown> | null | undefined): Element | undefined {
    const frame = this.#frame
    let found = frame.next as Element | undefined
    // Nearly always it is the very next node. But a tag with a dash could be a stand-in for a Vue component.
    if (frame.afterGap || found?.localName !== tag || tag.includes('-')) {
      found = this.#seek(frame, (node) => node.nodeType === Node.ELEMENT_NODE) as Element | undefined
      if (
        found?.localName.toLowerCase() !== tag.toLowerCase() ||
        (frame.afterGap && !fitsNearGap(found, props ?? {}))
      ) {
        frame.afterGap = true
        return undefined
      }
    }
    this.#claim(frame, found)
    return this.enter(found, frame.afterGap)
  }

  /** Goes inside an element, whose children come next. */
  enter(parent: Element, afterGap = false): Element {
    this.#frame = {
      parent,
      outer: this.#frame,
      next: parent.firstChild,
      last: parent.lastChild,
      beyond: null,
      afterGap,
    }
    return parent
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
    const first = this.#seek(frame, (node) => node.nodeType !== Node.TEXT_NODE)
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
    if (outer && this.#frame.parent === node) {
      flushMove(this.#frame)
      // `v-model` would read a textarea whose text was removed as emptied by the user.
      if (this.#frame.next && !(node instanceof HTMLTextAreaElement && node.hasAttribute(Mark.bind)))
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

  /** The next unclaimed node that `wanted` accepts. The search passes gaps and stand-ins, and stops at a fence. */
  #seek(frame: Frame, wanted: (node: ChildNode) => boolean): ChildNode | undefined {
    for (let node = frame.next; node; node = after(frame, node)) {
      const isFence = isComment(node) && node.data.startsWith('livue:')
      if (isFence) return wanted(node) ? node : undefined
      if (isComment(node)) frame.afterGap ||= node.data === Mark.gap
      else if (node.nodeType === Node.ELEMENT_NODE && (node as Element).hasAttribute(Mark.standIn))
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
      node.remove()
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

/** Attributes that directives, the user or the server's marks set. They do not identify an element. */
const INCIDENTAL = /^(value|checked|selected|style|open|v-cloak|data-livue-partial)$/

/**
 * Whether an element near a gap is the one that these props describe. If so, attributes that the
 * props lack are removed, so that even a wrong guess ends as a fresh render would.
 */
function fitsNearGap(element: Element, props: Record<string, unknown>): boolean {
  const given = (name: string): unknown => props[name] ?? props[`^${name}`]
  const names = element.getAttributeNames()
  const identity = ['id', Mark.bind].filter((name) => given(name) ?? element.hasAttribute(name))
  if (
    identity.some((name) => given(name) !== element.getAttribute(name) && !element.hasAttribute(Mark.partial))
  )
    return false
  if (!identity.some((name) => given(name) === element.getAttribute(name))) {
    const isPartial = element.hasAttribute(Mark.partial)
    const classes = String((given('class') as string | undefined) ?? '')
      .split(/\s+/)
      .filter(Boolean)
    const hasOthers = names.some(
      (name) =>
        !INCIDENTAL.test(name) &&
        name !== 'class' &&
        String(given(name)) !== element.getAttribute(name) &&
        element.getAttribute(name),
    )
    if (hasOthers || [...element.classList].some((name) => !classes.includes(name))) return false
    if (!isPartial && classes.some((name) => !element.classList.contains(name))) return false
  }
  for (const name of names) {
    const keeps = name === 'open' || (identity.length > 0 && name !== 'style')
    if (given(name) == null && !keeps) element.removeAttribute(name)
  }
  return true
}
