import type { StoreGeneric } from 'pinia'
import type { Component } from '../../kernel/component.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/runtime.js'
import { ScopedStores } from './scoped-stores.js'
import { followServer } from './server.js'

/** For each runtime that has stores, what takes in those of its newest page. */
const installed = new WeakMap<Runtime, () => void>()

/** Gives stores to every app and component, those that have started included. Calling it again is harmless. */
export function installStores(runtime: Runtime): void {
  if (!installed.has(runtime)) {
    const registry = new ScopedStores()
    for (const app of runtime.apps) registry.install(app)
    runtime.hooks.on('app:created', (app) => registry.install(app))
    for (const component of runtime.components) equip(component, registry)
    runtime.hooks.on('component:created', (component) => equip(component, registry))
    for (const name of ['store', 'useStore', 'stores'] as const)
      runtime.magics.set(name, ({ helper }) => helper[name])
    installed.set(runtime, followServer(runtime, registry))
  }
  installed.get(runtime)?.()
}

function equip(component: Component, registry: ScopedStores): void {
  const { helper } = component
  const find = (name: string, owner?: Component): StoreGeneric => {
    const store = registry.of(owner)[name] ?? registry.of()[name]
    if (store) return store
    throw new LiVueError(
      'stores.unknown',
      `There is no store "${name}". Declare it with @PiniaStore(), createStore() or store().`,
    )
  }
  helper.store = (name, definition, options) =>
    registry.define(name, options?.scope === 'global' ? undefined : component, definition)
  helper.useStore = (name) => find(name, component)
  helper.useGlobalStore = (name) => find(name)
  Object.defineProperty(helper, 'stores', { get: () => ({ ...registry.of(), ...registry.of(component) }) })
}
