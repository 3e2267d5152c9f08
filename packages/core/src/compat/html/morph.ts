import { triggerRef } from 'vue'
import { detach } from './code.js'
import { UNSAFE, isElement } from './markup.js'
import type { SourceElement, SourceNode } from './source.js'
import { startOf } from './start-tag.js'

/** Elements of different kinds are never the same element. */
function kindOf(node: SourceElement, isPatch: boolean): unknown {
  if (node.tag === UNSAFE) return node.source
  if (node.child) return node.child
  const { key, id } = startOf(node).written
  // Blade views often make up new ids at each render, so there an id is only a hint.
  return `${node.tag} ${key ?? (isPatch && id) ?? ''}`
}

/** Ways to recognise an element among its siblings, from the surest to the loosest. */
const CLUES: ((node: SourceElement, isPatch: boolean) => unknown)[] = [
  (node) => node.child ?? node.source,
  (node) => node.holds,
  (node) => node.tag !== UNSAFE && startOf(node).written.id,
  (node) => node.open,
  kindOf,
]

/** Pairs new items with old ones by each clue in turn, in order of appearance. An empty clue pairs nothing. */
export function pair<Item>(
  before: Item[],
  after: Item[],
  clues: ((item: Item) => unknown)[],
  fits: (old: Item, item: Item) => boolean = () => true,
): Map<Item, Item> {
  const pairs = new Map<Item, Item>()
  const unpaired = new Set(before)
  for (const clue of clues) {
    if (unpaired.size === 0 || pairs.size === after.length) break
    const candidates = new Map<unknown, Item[]>()
    for (const old of [...unpaired].reverse()) {
      const value = clue(old)
      if (value && !candidates.get(value)?.push(old)) candidates.set(value, [old])
    }
    for (const item of after) {
      const old = pairs.has(item) ? undefined : candidates.get(clue(item))?.pop()
      if (old && fits(old, item)) unpaired.delete(pairs.set(item, old).get(item) as Item)
    }
  }
  return pairs
}

const topOf = (node: SourceElement): SourceElement => (node.parent ? topOf(node.parent) : node)

/** Makes new nodes part of `parent`'s tree, with ids that it has not used. */
export function adopt(node: SourceNode, parent: SourceElement, top = topOf(parent)): SourceNode {
  if (!isElement(node)) return detach(node)
  const children = node.children.map((child) => adopt(child, node, top))
  top.lastId = (top.lastId ?? 0) + 1
  return Object.assign(node, {
    id: top.lastId,
    parent,
    children,
    tag: detach(node.tag),
    open: detach(node.open),
    source: detach(node.source),
  })
}

export function setChildren(node: SourceElement, children: SourceNode[]): void {
  const isSame =
    children.length === node.children.length && children.every((child, at) => child === node.children[at])
  node.children = children
  if (!isSame) touch(node)
}

function touch({ version }: SourceElement): void {
  if (version) triggerRef(version)
}

export function morphChildren(node: SourceElement, next: SourceNode[], isPatch: boolean): void {
  const pairs = pair(
    node.children.filter(isElement),
    next.filter(isElement),
    CLUES.map((clue) => (element) => clue(element, isPatch)),
    (old, element) =>
      old.child === element.child &&
      ((old.open && old.open === element.open) || kindOf(old, isPatch) === kindOf(element, isPatch)),
  )
  const children = next.map((child) => {
    const old = isElement(child) && pairs.get(child)
    return old ? morph(old, child, isPatch) : adopt(child, node)
  })
  setChildren(node, children)
}

/**
 * Changes `node` to match `next`, and marks only what differs for rendering. Where a server's render
 * repeats its earlier markup, the node is left alone, so the edits of a patch stay.
 */
export function morph(node: SourceElement, next: SourceElement, isPatch: boolean): SourceElement {
  node.holds = next.holds
  const isSame = node.source === next.source && !(isPatch && node.isEdited) && !next.holds
  if (isSame || node.child) return node
  node.source = detach(next.source)
  if (node.open !== next.open || node.tag === 'template') {
    Object.assign(node, { tag: detach(next.tag), open: detach(next.open), start: undefined })
    touch(node)
    // The parent reads its conditions and its slot's name.
    if (node.parent) touch(node.parent)
  }
  morphChildren(node, next.children, isPatch)
  node.isEdited = node.children.some((child) => isElement(child) && child.isEdited)
  return node
}
