import { createPinia, defineStore, getActivePinia, setActivePinia, type StoreGeneric } from 'pinia'
import { shallowReactive, toRef, type App } from 'vue'
import type { Component } from '../../kernel/types.js'
import { assignChanged } from '../../kernel/merge.js'
import { isPrototypeKey } from '../../../../protocol/src/values.js'
import type { Json } from '../../../../protocol/src/wire.js'
import { withdrawProvided } from '../../kernel/vue-internals.js'

/** Pinia's options, a setup function, or just the initial state. */
export type StoreDefinition = object | (() => object)
type Stores = Record<string, StoreGeneric>

/** The page's Pinia stores, in one Pinia that all its Vue apps share. */
export class ScopedStores {
  readonly #pinia = createPinia()
  readonly #byOwner = new WeakMap<object, Stores>()

  install(app: App): void {
    // An app that started before this was loaded may already have the application's own Pinia.
    if (app.config.globalProperties.$pinia) return
    app.use(this.#pinia)
    // The application's own Pinia takes the place of this one, without Vue's warning. Our stores never inject it.
    const { provide } = app
    app.provide = (key, value) => {
      withdrawProvided(app, key as symbol, this.#pinia)
      return provide(key, value)
    }
  }

  /** A component's stores, or the global ones. */
  of(owner?: Component): Stores {
    let stores = this.#byOwner.get(owner ?? this)
    if (!stores) this.#byOwner.set(owner ?? this, (stores = shallowReactive(Object.create(null) as Stores)))
    return stores
  }

  /** The store of this name, made from `definition` if it is new. */
  define(name: string, owner?: Component, definition: StoreDefinition = {}): StoreGeneric {
    return (this.of(owner)[name] ??= this.#create(owner ? `${owner.id}:${name}` : name, definition, owner))
  }

  #create(id: string, definition: StoreDefinition, owner?: Component): StoreGeneric {
    const { state, getters, actions } = definition as Record<string, unknown>
    const isState = ![
      definition,
      state,
      ...Object.values({ ...(getters as object), ...(actions as object) }),
    ].some((part) => typeof part === 'function')
    // Creating a store activates its Pinia. Restore the previous one, or the application's stores would be created in ours.
    const active = getActivePinia()
    const store = defineStore(
      id,
      (isState ? { state: () => Object.assign({}, definition) } : definition) as object,
    )(this.#pinia)
    if (active) setActivePinia(active)
    owner?.onCleanup(() => {
      store.$dispose()
      delete this.#pinia.state.value[id]
    })
    return store
  }
}

/** Sets one key of a Pinia store, and exposes it on the store if it is new. */
export function writeKey(store: StoreGeneric, key: string, value: Json | undefined): void {
  if (isPrototypeKey(key)) return
  assignChanged(store.$state, key, value)
  if (!(key in store)) store[key] = toRef(store.$state, key)
}
