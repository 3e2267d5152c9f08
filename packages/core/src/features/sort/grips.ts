import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { ownedState } from '../../support/owned-state.js'
import { gripsOf, itemsOf, type List } from './lists.js'
import { textsOf } from './texts.js'

/** For each grip of a list, the functions that take back what was added to it. */
const markedOf = ownedState((_list: List) => ({ grips: new Map<HTMLElement, Cleanup[]>(), isDue: false }))

/** Makes a grip reachable by keyboard, and explains it. What the view has set stays. */
function mark(grip: HTMLElement, isHandle: boolean, instructions: string): Cleanup[] {
  const isControl = grip.matches('button,a[href]')
  const attributes = {
    'aria-description': instructions,
    ...(!isControl && { tabindex: '0' }),
    ...(!isControl && isHandle && !grip.matches('td,th') && { role: 'button' }),
  }
  const undo: Cleanup[] = Object.entries(attributes)
    .filter(([name]) => !grip.hasAttribute(name))
    .map(([name, value]) => (grip.setAttribute(name, value), () => grip.removeAttribute(name)))
  if (!isHandle) return undo
  // A finger on a handle drags, and does not scroll.
  grip.style.touchAction = 'none'
  return [...undo, () => (grip.style.touchAction = '')]
}

function markGrips(list: List): void {
  const marked = markedOf(list)
  const { instructions } = textsOf(list.component.runtime)
  const gripOf = gripsOf(list)
  const former = marked.grips
  marked.isDue = false
  marked.grips = new Map()
  for (const item of itemsOf(list)) {
    const grip = gripOf(item)
    if (!grip) continue
    marked.grips.set(grip, former.get(grip) ?? mark(grip, grip !== item, instructions))
    former.delete(grip)
  }
  for (const [grip, undo] of former) {
    // Without its `tabindex`, an item that is visiting another list would lose the focus.
    if (grip.isConnected && !list.element.contains(grip)) marked.grips.set(grip, undo)
    else for (const one of undo) one()
  }
}

/** Call when a list's items, handles or value may have changed. The work is done once for a whole patch. */
export function updateGrips(list: List | undefined): void {
  if (!list || markedOf(list).isDue) return
  markedOf(list).isDue = true
  queueMicrotask(() => markGrips(list))
}
