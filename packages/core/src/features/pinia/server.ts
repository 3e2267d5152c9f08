import type { StoreGeneric } from 'pinia'
import type { Component, Runtime } from '../../kernel/types.js'
import { mergeEdits } from '../../kernel/merge.js'
import { isSame, mapValues, toPlain, untag } from '../../../../protocol/src/values.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import type { WireStore } from '../../../../protocol/src/wire/pinia.js'
import '../../../../protocol/src/wire/pinia.js'
import { bind, endAt, endIn, watchWhileAlive } from '../../support/binding.js'
import { onMemo } from '../../support/memo.js'
import { writeKey, type ScopedStores } from './scoped-stores.js'

const contentOf = (store: StoreGeneric): JsonObject => toPlain(store.$state) as JsonObject

/** Binds a Pinia store to the component's state, through which its changes reach the server. */
function link(component: Component, store: StoreGeneric, { field, bridge }: WireStore): void {
  if (field) {
    const write = (content: JsonObject): void => {
      for (const key in { ...store.$state, ...content }) writeKey(store, key, content[key])
    }
    bind(
      component,
      endIn(component, () => field),
      [() => contentOf(store), (content) => write(content as JsonObject)],
    )
  }
  for (const [key, { prop, mode }] of Object.entries(bridge ?? {})) {
    const inState = endIn(component, () => prop)
    const inStore = endAt(store.$state, () => key)
    if (!(key in store)) writeKey(store, key, inState[0]())
    const [[read], [, write]] = mode === 'state-to-store' ? [inState, inStore] : [inStore, inState]
    if (mode === 'two-way') bind(component, inState, inStore)
    else watchWhileAlive(component, read, (value) => write(value ?? null))
  }
}

/** Creates the Pinia stores that a server declares, and syncs them both ways. Returns a function that loads the current page's. */
export function followServer(runtime: Runtime, scoped: ScopedStores): () => void {
  /** The Pinia stores from our server's `createStore`. Every request includes their state. */
  const carried: Record<string, StoreGeneric> = {}
  /** The state that each component's snapshot, or the last page, last declared for each Pinia store. */
  const declared = new WeakMap<object, Map<StoreGeneric, JsonObject>>()

  const declare = (entry: WireStore, component?: Component): StoreGeneric => {
    const state = untag(entry.state ?? component?.confirmed.value[entry.field ?? ''] ?? {}) as JsonObject
    const owner = entry.scope === 'global' ? undefined : component
    const store = scoped.define(entry.name, owner, { state: () => toPlain({ ...state }) })
    const source = component ?? carried
    const said = declared.get(source) ?? new Map<StoreGeneric, JsonObject>()
    const before = said.get(store)
    declared.set(source, said.set(store, state))
    if (before && entry.field) return store
    // A Pinia store that is already in use keeps its values, except those that the server has changed.
    for (const key in state)
      if (before ? !isSame(state[key], before[key]) : !(key in store.$state)) writeKey(store, key, state[key])
    if (component && !before) link(component, store, entry)
    return store
  }

  const declareFor = (component: Component): void => {
    for (const entry of component.memo.value.stores ?? []) declare(entry, component)
  }
  runtime.components.forEach(declareFor)
  onMemo(runtime, declareFor)
  runtime.hooks.on('reply:received', ({ reply }) => {
    for (const [name, writes] of Object.entries(reply.storeWrites ?? {})) {
      const store = (carried[name] = scoped.define(name))
      const content = contentOf(store)
      for (const [key, [before, after]] of Object.entries(writes))
        writeKey(store, key, key in content ? mergeEdits(before, content[key], after) : after)
    }
  })
  runtime.hooks.on('update:sending', ({ request }) => {
    if (Object.keys(carried).length > 0) request.stores = mapValues(carried, contentOf)
  })

  return () => {
    for (const entry of runtime.config.stores ?? []) {
      const store = declare(entry)
      if (!entry.field) carried[entry.name] = store
    }
    runtime.config.stores = undefined
  }
}
