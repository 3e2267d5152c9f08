import Sortable from 'sortablejs'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { durationOf } from '../../../../protocol/src/modifiers.js'
import { CHOSEN_CLASS, IGNORE, ITEM, canMove, gripsOf, listAt, type List } from './lists.js'
import { Move } from './move.js'

/** How long a finger must rest on an item that has no handle. A quicker swipe scrolls the page. */
const TOUCH_DELAY = 200

/** Pressing these places a caret, selects text or sets a value. */
const KEEPS_POINTER = `[${IGNORE}],input,textarea,select`

/** Lets the mouse and fingers drag a list's items. */
export function sortByPointer(list: List): Cleanup {
  const modifiers = list.bindings.value[0]?.modifiers ?? {}
  const isStill = modifiers['no-animation'] || matchMedia('(prefers-reduced-motion: reduce)').matches
  const exchanges = (to: Sortable, from: Sortable): boolean => canMove(listAt(from.el), listAt(to.el))
  let move: Move | undefined
  let dragging: AbortController | undefined

  const sortable: Sortable = new Sortable(list.element, {
    draggable: `>[${ITEM}]`,
    group: { name: 'livue', pull: exchanges, put: exchanges },
    animation: isStill ? 0 : durationOf(modifiers, 150),
    ...(modifiers.horizontal && { direction: 'horizontal' }),
    ghostClass: 'livue-sort-ghost',
    chosenClass: CHOSEN_CLASS,
    dragClass: 'livue-sort-drag',
    delayOnTouchOnly: true,
    emptyInsertThreshold: 12,
    preventOnFilter: false,
    filter(event, item: HTMLElement | null) {
      const pressed = event.target as Element
      const grip = item && gripsOf(list)(item)
      if (!grip?.contains(pressed) || item?.contains(pressed.closest(KEEPS_POINTER))) return true
      sortable.option('delay', grip === item ? TOUCH_DELAY : 0)
      return false
    },
    onStart({ item }) {
      move = new Move(item, list)
      // The whole page takes the drop, so a drag that ends with none was cancelled, as by Escape.
      dragging = new AbortController()
      for (const type of ['dragenter', 'dragover'])
        addEventListener(type, (event) => event.preventDefault(), { capture: true, signal: dragging.signal })
    },
    onMove() {
      // `onChange` would go to the list under the pointer, and this one has the move.
      queueMicrotask(() => move?.noteMoved())
      return true
    },
    onEnd(event) {
      const { type = 'cancel' } = (event as { originalEvent?: Event }).originalEvent ?? {}
      dragging?.abort()
      if (/dragend|cancel/.test(type)) move?.cancel()
      else void move?.drop()
      move = undefined
    },
  })
  // Destroying any list ends the drag that is under way, so a list that goes during one waits.
  const destroy = (): void => (Sortable.dragged ? void setTimeout(destroy, 500) : sortable.destroy())
  return destroy
}

/** Ends the drag of an item that an update has removed. The library has no method for it, and would put the item back. */
export function endDragOf(item: HTMLElement): void {
  for (const type of ['dragend', 'pointerup', 'touchend'])
    if (Sortable.dragged === item) (type === 'dragend' ? item : document).dispatchEvent(new Event(type))
}
