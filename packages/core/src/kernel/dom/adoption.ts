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
  /** Something was left out here, so the same tag is no longer proof of the same element. */
  wary: boolean
  /** A fragment's end that is yet to be moved past these claimed nodes. A list then pays for one move. */
  lagging?: [anchor: ChildNode, first: ChildNode, last: ChildNode]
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
      wary: false,
    }
  }

  /** The server's element for this one, if it has one. If not, pass the new element to `enter`. */
  element(tag: string, props: Record<string, unknown> | null | undefined): Element | undefined {
    const frame = this.#frame
    let found = frame.next as Element | undefined
    // Nearly always it is the very next node. A name with a dash could be a stand-in.
    if (frame.wary || found?.localName !== tag || tag.includes('-')) {
      found = this.#seek(frame, (node) => node.nodeType === Node.ELEMENT_NODE) as Element | undefined
      if (
        found?.localName.toLowerCase() !== tag.toLowerCase() ||
        (frame.wary && !fitsNearGap(found, props ?? {}))
      ) {
        frame.wary = true
        return undefined
      }
    }
    this.#claim(frame, found)
    return this.enter(found, frame.wary)
  }

  /** Goes inside an element, whose children come next. */
  enter(parent: Element, wary = false): Element {
    this.#frame = {
      parent,
      outer: this.#frame,
      next: parent.firstChild,
      last: parent.lastChild,
      beyond: null,
      wary,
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
      // The parser joined what Vue keeps apart.
      const rest = node.data.startsWith(text) ? node.splitText(text.length) : undefined
      if (!rest) node.data = text
      else if (frame.last === node) frame.last = rest
    }
    this.#claim(frame, node)
    return node
  }

  /** For an element whose content is set whole. */
  skipContent(element: Element): void {
    if (this.#frame.parent === element) this.#frame.next = null
  }

  /** Claims a fenced range whole: unsafe markup, or an island. */
  staticContent(
    content: string,
    parent: Element,
    anchor: ChildNode | null,
    insert: (parent: Element, anchor: Node | null) => [Node, Node],
  ): [Node, Node] {
    const frame = this.#frame
    catchUp(frame)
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
      catchUp(this.#frame)
      // `v-model` would take the loss of a textarea's text for the user having emptied it.
      if (this.#frame.next && !(node instanceof HTMLTextAreaElement && node.hasAttribute(Mark.bind)))
        this.#removeUpTo(this.#frame, null)
      this.#frame = outer
    }
    const frame = this.#frame
    const wasClaimed = frame.claimed === node
    frame.claimed = undefined
    if (wasClaimed && anchor && parent === frame.parent && frame.outer) {
      if (frame.lagging?.[0] !== anchor) catchUp(frame)
      frame.lagging ??= [anchor, node, node]
      frame.lagging[2] = node
      return
    }
    catchUp(frame)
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
      if (isComment(node)) frame.wary ||= node.data === Mark.gap
      else if (node.nodeType === Node.ELEMENT_NODE && (node as Element).hasAttribute(Mark.standIn))
        frame.wary = true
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

function catchUp(frame: Frame): void {
  if (!frame.lagging) return
  moveAnchors(...frame.lagging)
  frame.lagging = undefined
}

/** A fragment's end is inserted before its content. Moving it, and not the content, keeps focus and scroll. */
function moveAnchors(anchor: ChildNode | null | undefined, first: ChildNode, last: ChildNode): void {
  if (!anchor) return
  const anchors: ChildNode[] = []
  for (let node: ChildNode | null = anchor; node && node !== first; node = node.nextSibling)
    anchors.push(node)
  last.after(...anchors)
}

/** Set by directives, the user or the server's marks, and so no sign of which element this is. */
const INCIDENTAL = /^(value|checked|selected|style|open|v-cloak|data-livue-partial)$/

/**
 * Whether an element near a gap is the one that these props describe. If so, it loses what the
 * props would not give it, so that even a wrong guess ends as a fresh render would.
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
    const isUsers = name === 'open' || (identity.length > 0 && name !== 'style')
    if (given(name) == null && !isUsers) element.removeAttribute(name)
  }
  return true
}
