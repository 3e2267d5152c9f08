import type { DirectiveBinding, Ref } from 'vue'
import type { Component } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'

export type Bindings = Ref<DirectiveBinding<unknown>[]>

export const ITEM = 'data-livue-sort-item'
export const HANDLE = 'data-livue-sort-handle'
export const IGNORE = 'data-livue-sort-ignore'
export const GROUP = 'data-livue-sort-group'
export const CHOSEN_CLASS = 'livue-sort-chosen'

/** An element with `v-sort`. */
export interface List {
  element: HTMLElement
  component: Component
  bindings: Bindings
}

/** What the directives of a mounted element have made it. A copy, such as the one under a finger, has no role. */
export const rolesOf = ownedState((_element: Element): { list?: List; item?: Bindings } => ({}))

export const listAt = (element: Element | null): List | undefined =>
  element ? rolesOf(element).list : undefined

/** An action's name, an array or a function. A falsy value turns sorting off. */
export const receiverOf = ({ bindings }: List): unknown => bindings.value[0]?.value

export const isItem = (element: Element): boolean => rolesOf(element).item !== undefined

export const itemsOf = ({ element }: List): HTMLElement[] =>
  [...element.children].filter(isItem) as HTMLElement[]

/** Digits become a number, unless that would change them, as it would `007` or a 64-bit id. */
export function toId(value: unknown): unknown {
  const isNumber = typeof value === 'string' && /^\d+$/.test(value) && String(Number(value)) === value
  return isNumber ? Number(value) : value
}

export const idOf = (item: Element): unknown => toId(rolesOf(item).item?.value[0]?.value)

export const nameOf = ({ element }: List): string | null =>
  element.getAttribute('data-livue-sort-id') ?? element.getAttribute(GROUP)

/** An item's handle, and not that of an item in a list inside it. */
export const handleOf = (item: Element): HTMLElement | undefined =>
  [...item.querySelectorAll<HTMLElement>(`[${HANDLE}]`)].find((one) => one.closest(`[${ITEM}]`) === item)

/** Returns a function that gives the element by which an item is moved. In a list with handles, an item without one has none. */
export function gripsOf(list: List): (item: HTMLElement) => HTMLElement | undefined {
  if (!receiverOf(list)) return () => undefined
  const hasHandles = itemsOf(list).some(handleOf)
  return (item) => (item.hasAttribute(IGNORE) ? undefined : hasHandles ? handleOf(item) : item)
}

/** An array can take only another array's entry. */
export function canMove(from: List | undefined, to: List | undefined): boolean {
  if (!from || !to || !receiverOf(to)) return false
  const group = from.element.getAttribute(GROUP)
  if (from !== to && (!group || group !== to.element.getAttribute(GROUP))) return false
  return Array.isArray(receiverOf(from)) || !Array.isArray(receiverOf(to))
}

/** Puts an item before another, or else after the list's last item. It keeps the focus. */
export function putItem(item: HTMLElement, list: List, before?: Element): void {
  const items = itemsOf(list)
  if (item.parentNode === list.element && items[items.indexOf(item) + 1] === before) return
  const focused = document.activeElement as HTMLElement | null
  list.element.insertBefore(item, before ?? items.at(-1)?.nextSibling ?? null)
  if (item.contains(focused) || focused !== document.activeElement) focused?.focus({ preventScroll: true })
}
