import { place } from '../../kernel/dom/move.js'

/** The longest subsequence of `nodes` that already stands in this order in `parent`. */
function alreadyInOrder(parent: Node, nodes: Node[]): Set<Node> {
  interface Link {
    node: Node
    position: number
    previous?: Link
  }
  const positions = new Map<Node, number>([...parent.childNodes].map((node, index) => [node, index]))
  // For each length, the subsequence of that length which ends earliest in the parent.
  const ends: Link[] = []
  for (const node of nodes) {
    const position = positions.get(node)
    if (position === undefined) continue
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] as Link).position < position) low = middle + 1
      else high = middle
    }
    ends[low] = { node, position, previous: ends[low - 1] }
  }
  const ordered = new Set<Node>()
  for (let link = ends.at(-1); link; link = link.previous) ordered.add(link.node)
  return ordered
}

/** Puts `nodes` in `parent` in this order, with the fewest moves. Its other children stay. */
export function arrange(parent: Node, nodes: Node[]): void {
  const ordered = alreadyInOrder(parent, nodes)
  let next = [...ordered][0]?.nextSibling ?? null
  while (next && !ordered.has(next) && nodes.includes(next)) next = next.nextSibling
  for (const node of [...nodes].reverse()) {
    if (!ordered.has(node)) place(node, parent, next)
    next = node as ChildNode
  }
}
