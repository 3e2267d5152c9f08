import { CHOSEN_CLASS, GROUP, ITEM, canMove, gripsOf, itemsOf, listAt, type List } from './lists.js'
import { Move } from './move.js'

/** The keys that go back and forward within a list, and those that go between the lists of a group. */
function arrowsOf({ element, bindings }: List): { along: string[]; across: string[] } {
  const vertical = ['ArrowUp', 'ArrowDown']
  const horizontal = ['ArrowLeft', 'ArrowRight']
  if (getComputedStyle(element).direction === 'rtl') horizontal.reverse()
  return bindings.value[0]?.modifiers.horizontal
    ? { along: horizontal, across: vertical }
    : { along: vertical, across: horizontal }
}

const isShown = (element: Element): boolean => element.getClientRects().length > 0

/** The lists that can take the item, in the page's order. */
function listsFor({ from, item }: Move): List[] {
  return [...document.querySelectorAll(`[${GROUP}]`)]
    .filter((element) => isShown(element) && !item.contains(element))
    .flatMap((element) => listAt(element) ?? [])
    .filter((list) => canMove(from, list))
}

/** Moves the item as a key says. Returns whether it is one of the keys for that. */
function step(move: Move, list: List, key: string): boolean {
  const { item } = move
  const { along, across } = arrowsOf(list)
  const othersIn = (one: List): Element[] => itemsOf(one).filter((other) => other !== item && isShown(other))
  const index = itemsOf(list).filter(isShown).indexOf(item)
  if (key === 'Home' || key === 'End') move.put(list, key === 'Home' ? othersIn(list)[0] : undefined)
  else if (along.includes(key))
    move.put(list, othersIn(list)[key === along[0] ? Math.max(index - 1, 0) : index + 1])
  else if (across.includes(key)) {
    const lists = listsFor(move)
    const next = lists[lists.indexOf(list) + (key === across[0] ? -1 : 1)]
    if (next) move.put(next, othersIn(next)[index])
  } else return false
  item.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  return true
}

/** Follows the keys until the item is dropped, or the user turns to something else. */
function carry(move: Move, grip: HTMLElement): void {
  const carrying = new AbortController()
  const options = { capture: true, signal: carrying.signal }
  const end = (isDropped: boolean): void => {
    carrying.abort()
    move.item.classList.remove(CHOSEN_CLASS)
    if (isDropped) void move.drop()
    else move.cancel()
  }
  const onKey = (event: KeyboardEvent): void => {
    const { list } = move
    if (!list || event.key === 'Tab') return end(false)
    if (event.key === 'Escape') end(false)
    else if (event.key === ' ' || event.key === 'Enter') {
      if (!event.repeat) end(true)
    } else if (!step(move, list, event.key)) return
    event.preventDefault()
    event.stopPropagation()
  }
  move.item.classList.add(CHOSEN_CLASS)
  addEventListener('keydown', onKey, options)
  addEventListener('pointerdown', () => end(false), options)
  grip.addEventListener('blur', () => move.isPlacing || end(false), options)
}

/** Picks up the item whose grip has the focus, on Space or Enter. */
export function pickUpByKey(list: List, event: KeyboardEvent): void {
  const { key, target, repeat, defaultPrevented } = event
  if ((key !== ' ' && key !== 'Enter') || repeat || defaultPrevented) return
  const grip = target as HTMLElement
  const item = grip.closest<HTMLElement>(`[${ITEM}]`)
  if (item?.parentNode !== list.element || gripsOf(list)(item) !== grip || grip.isContentEditable) return
  // An item that is itself a link or a button keeps Enter for that.
  if (key === 'Enter' && item.matches('a,button')) return
  event.preventDefault()
  carry(new Move(item, list), grip)
}
