import type { StoreGeneric } from 'pinia'
import type { Component } from '../../kernel/component.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/runtime.js'
import { followServer } from './server.js'
import { StoreRegistry, type StoreDefinition } from './registry.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /**
     * Makes a Pinia store that lives in the browser only, or gives the one that has this name.
     * @example const draft = store('draft', { text: '' }, { scope: 'global' })
     */
    store(
      name: string,
      definition?: StoreDefinition,
      options?: { scope?: 'component' | 'global' },
    ): StoreGeneric
    /** This component's store of that name, or else the global one. */
    useStore(name: string): StoreGeneric
    useGlobalStore(name: string): StoreGeneric
    /** Every store that `useStore` can give, by name. */
    readonly stores: Record<string, StoreGeneric>
  }
}

export function stores(runtime: Runtime): void {
  const registry = new StoreRegistry()
  const find = (name: string, owner?: Component): StoreGeneric => {
    const store = registry.of(owner)[name] ?? registry.of()[name]
    if (store) return store
    throw new LiVueError(
      'stores.unknown',
      `There is no store "${name}". Declare it with @PiniaStore(), createStore() or store().`,
    )
  }

  runtime.hooks.on('app:created', (app) => registry.install(app))
  runtime.hooks.on('component:created', (component) => {
    const { helper } = component
    helper.store = (name, definition, options) =>
      registry.define(name, options?.scope === 'global' ? undefined : component, definition)
    helper.useStore = (name) => find(name, component)
    helper.useGlobalStore = (name) => find(name)
    Object.defineProperty(helper, 'stores', { get: () => ({ ...registry.of(), ...registry.of(component) }) })
  })
  for (const name of ['store', 'useStore', 'stores'] as const)
    runtime.magics.set(name, ({ helper }) => helper[name])
  followServer(runtime, registry)
}
