import { Mark } from '../../../../protocol/src/wire.js'

export function isComment(node: Node | null | undefined): node is Comment {
  return node?.nodeType === Node.COMMENT_NODE
}

/** The sibling comment that closes the range which `open` begins. */
export function closingFence(open: Comment): Comment | undefined {
  for (let node = open.nextSibling; node; node = node.nextSibling) {
    if (isComment(node) && node.data === `/${open.data}`) return node
  }
  return undefined
}

/**
 * Visits the elements at and under `root` in document order, but none that came from `unsafeHtml`.
 * When `visit` returns true, the element's descendants are skipped.
 */
export function walkElements(root: Node, visit: (element: Element) => boolean): void {
  // Followed in document order, because unbalanced markup can leave the closing comment at another depth.
  let closing: string | undefined
  const walk = (node: Node): void => {
    if (isComment(node)) {
      if (node.data === closing) closing = undefined
      else if (!closing && node.data.startsWith(Mark.unsafe)) closing = `/${node.data}`
    } else if (closing || !(node instanceof Element) || !visit(node)) {
      // A visit can replace the node, so the children are listed first.
      if (node.firstChild) Array.from(node.childNodes).forEach(walk)
    }
  }
  walk(root)
}
