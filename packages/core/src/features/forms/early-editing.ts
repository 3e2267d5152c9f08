import type { Runtime } from '../../kernel/types.js'
import { earlyEvents } from '../../support/early-events.js'

/** How many characters of an element's text stand before the caret, if the caret is in it. */
function caretIn(element: Element): number | undefined {
  const { focusNode, focusOffset } = getSelection() as Selection
  if (!focusNode || !element.contains(focusNode)) return undefined
  const before = new Range()
  before.setStart(element, 0)
  before.setEnd(focusNode, focusOffset)
  return before.toString().length
}

function placeCaret(element: Element, offset: number): void {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  for (let text; (text = texts.nextNode() as Text | null); offset -= text.length)
    if (offset <= text.length) return getSelection()?.collapse(text, offset)
}

/** Keeps what the user typed in a `contenteditable` element before start-up, which the first mount overwrites. */
export function earlyEditing({ hooks }: Runtime): void {
  hooks.on('app:created', () => {
    const edited = earlyEvents()?.edited
    for (const element of edited ?? []) {
      const [typed, caret] = [element.cloneNode(true) as Element, caretIn(element)]
      // All of a page's components mount in one task.
      queueMicrotask(() => {
        if (element.innerHTML !== typed.innerHTML) {
          element.replaceChildren(...typed.childNodes)
          if (caret !== undefined) placeCaret(element, caret)
        }
        element.dispatchEvent(new Event('input', { bubbles: true }))
      })
    }
    edited?.clear()
  })
}
