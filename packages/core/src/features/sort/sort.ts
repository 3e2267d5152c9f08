import { onScopeDispose, watch } from 'vue'
import { announcerOf } from '../../support/announcer.js'
// `v-sort` and its companions. SortableJS or the keyboard moves an item's element, and the view has the last word.
import type { Component } from '../../kernel/types.js'
import { updateGrips } from './grips.js'
import { pickUpByKey } from './keyboard.js'
import { GROUP, HANDLE, IGNORE, ITEM, listAt, receiverOf, rolesOf, type Bindings } from './lists.js'
import { endDragOf, sortByPointer } from './pointer.js'

function sort(element: HTMLElement, bindings: Bindings, component: Component): void {
  const { runtime } = component
  const list = { element, bindings, component }
  rolesOf(element).list = list
  onScopeDispose(() => (rolesOf(element).list = undefined))
  announcerOf(runtime).prepare()
  watch(
    () => Boolean(receiverOf(list)),
    () => updateGrips(list),
    { immediate: true },
  )
  element.addEventListener('keydown', (event) => pickUpByKey(list, event))
  onScopeDispose(sortByPointer(list))
}

const listAround = (element: Element) => listAt(element.closest(`[${ITEM}]`)?.parentElement ?? null)

function item(element: HTMLElement, bindings: Bindings): void {
  rolesOf(element).item = bindings
  onScopeDispose(() => {
    rolesOf(element).item = undefined
    endDragOf(element)
  })
  element.setAttribute(ITEM, '')
  updateGrips(listAround(element))
}

/** A directive that marks its element with an attribute, unless its value is `false`. */
const marker = (attribute: string) => (element: HTMLElement, bindings: Bindings) => {
  const mark = (isOn: boolean): void => {
    element.toggleAttribute(attribute, isOn)
    // In a microtask, as the item around a new element is mounted after it.
    queueMicrotask(() => updateGrips(listAround(element)))
  }
  watch(() => bindings.value[0]?.value !== false, mark, { immediate: true })
}

function group(element: HTMLElement, bindings: Bindings): void {
  watch(
    () => bindings.value[0]?.value as string | undefined,
    (name) => element.setAttribute(GROUP, name ?? ''),
    { immediate: true },
  )
}

export const sortDirectives = {
  sort,
  'sort-item': item,
  'sort-handle': marker(HANDLE),
  'sort-ignore': marker(IGNORE),
  'sort-group': group,
}
