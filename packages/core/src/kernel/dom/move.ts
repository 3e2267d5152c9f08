type Parent = Node & { moveBefore?(node: Node, anchor: Node | null): void }

const FRAMES = 'iframe,object,embed'

const hasFocus = (node: Node): boolean => node.contains(document.activeElement)
const hasFrame = (node: Node): boolean =>
  node instanceof Element && (node.matches(FRAMES) || node.querySelector(FRAMES) !== null)

/** `insertBefore`, except that a node which is on the page keeps what the browser holds for it, such as focus and frames. */
export function place(node: Node, parent: Parent, anchor: Node | null): void {
  if (!node.isConnected || !parent.isConnected) return void parent.insertBefore(node, anchor)
  const move = parent.moveBefore ?? parent.insertBefore
  // WebKit has no `moveBefore`, and Firefox's resets scroll. So a row with something to lose stays, and its siblings move round it.
  if (node.parentNode === parent && (hasFocus(node) || (!parent.moveBefore && hasFrame(node)))) {
    const siblings: Node[] = [...parent.childNodes]
    const [from, to] = [siblings.indexOf(node), anchor ? siblings.indexOf(anchor) : Infinity]
    const passed = to > from ? siblings.slice(from + 1, to) : siblings.slice(to, from)
    if (hasFocus(node) || !passed.some((sibling) => hasFocus(sibling) || hasFrame(sibling))) {
      for (const sibling of passed)
        move.call(parent, sibling, to > from ? node : (siblings[from + 1] ?? null))
      return
    }
  }
  move.call(parent, node, anchor)
}
