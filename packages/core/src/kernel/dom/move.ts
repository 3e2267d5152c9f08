type Parent = Node & { moveBefore?(node: Node, anchor: Node | null): void }

/** `insertBefore`, except that a node which is on the page keeps what the browser holds for it, such as focus and frames. */
export function place(node: Node, parent: Parent, anchor: Node | null): void {
  if (!node.isConnected || !parent.isConnected) return void parent.insertBefore(node, anchor)
  const move = parent.moveBefore ?? parent.insertBefore
  if (node.parentNode !== parent || !node.contains(document.activeElement))
    return move.call(parent, node, anchor)
  // WebKit has no `moveBefore`, and Firefox's resets scroll. So the row that the user is in stays, and its siblings move round it.
  const siblings: Node[] = [...parent.childNodes]
  const [from, to] = [siblings.indexOf(node), anchor ? siblings.indexOf(anchor) : Infinity]
  for (const sibling of siblings.slice(from + 1, to)) move.call(parent, sibling, node)
  for (const sibling of siblings.slice(to, from)) move.call(parent, sibling, siblings[from + 1] ?? null)
}
