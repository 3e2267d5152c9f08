import { shallowReactive } from 'vue'
import type { Component } from '../../../kernel/component.js'
import { mergePatch } from '../magics/state.js'

export interface Entry {
  name: string
  component: Component
  element: Element | null
  tags: string[]
}

/** In the order they were added. Of several with one name, the latest counts. */
export const entries = shallowReactive(new Set<Entry>())

export const findEntry = (name: string): Entry | undefined =>
  [...entries].findLast((entry) => entry.name === name)

export const taggedWith = (tag: string): Entry[] => [...entries].filter(({ tags }) => tags.includes(tag))

/** Merges a patch into one key. A server component's fields are declared, so a null empties one and does not remove it. */
export function patchField({ state, confirmed }: Component, key: string, value: unknown): void {
  if (value === null && Object.hasOwn(confirmed.value, key)) state[key] = null
  else mergePatch(state, { [key]: value })
}
