import { shallowReactive } from 'vue'
import type { Component, Runtime } from '../../../kernel/types.js'
import { ownedState } from '../../../support/owned-state.js'
import { mergePatch } from '../magics/state.js'

export interface NamedEntry {
  name: string
  component: Component
  element: Element | null
  tags: string[]
}

/** The named components, in the order they were added. If several share a name, the latest wins. */
export const entriesOf = ownedState((_runtime: Runtime) => shallowReactive(new Set<NamedEntry>()))

export const findEntry = (runtime: Runtime, name: string): NamedEntry | undefined =>
  [...entriesOf(runtime)].findLast((entry) => entry.name === name)

export const taggedWith = (runtime: Runtime, tag: string): NamedEntry[] =>
  [...entriesOf(runtime)].filter(({ tags }) => tags.includes(tag))

/** Merges a patch into one key. A server component's fields are declared, so a null empties one and does not remove it. */
export function patchField({ state, confirmed }: Component, key: string, value: unknown): void {
  if (value === null && Object.hasOwn(confirmed.value, key)) state[key] = null
  else mergePatch(state, { [key]: value })
}
