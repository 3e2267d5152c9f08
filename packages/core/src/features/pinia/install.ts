import type { StoreGeneric } from 'pinia'
import type { Component, Runtime } from '../../kernel/types.js'
import { LiVueError } from '../../kernel/errors.js'
import { ownedState } from '../../support/owned-state.js'
import { ScopedStores } from './scoped-stores.js'
import { followServer } from './server.js'

/** Sets Pinia up once for a runtime. Returns the function that loads the Pinia stores of the current page. */
const setUpOnce = ownedState((runtime: Runtime): (() => void) => {
  const scoped = new ScopedStores()
  for (const app of runtime.apps) scoped.install(app)
  runtime.hooks.on('app:created', (app) => scoped.install(app))
  for (const component of runtime.components) equip(component, scoped)
  runtime.hooks.on('component:created', (component) => equip(component, scoped))
  for (const name of ['store', 'useStore', 'stores'] as const)
    runtime.magics.set(name, ({ helper }) => helper[name])
  return followServer(runtime, scoped)
})

/** Adds Pinia stores to every app and component, including those already started. Safe to call again. */
export function installStores(runtime: Runtime): void {
  const loadPageStores = setUpOnce(runtime)
  loadPageStores()
}

function equip(component: Component, scoped: ScopedStores): void {
  const { helper } = component
  const find = (name: string, owner?: Component): StoreGeneric => {
    const store = scoped.of(owner)[name] ?? scoped.of()[name]
    if (store) return store
    throw new LiVueError(
      'stores.unknown',
      `There is no store "${name}". Declare it with @PiniaStore(), createStore() or store().`,
    )
  }
  helper.store = (name, definition, options) =>
    scoped.define(name, options?.scope === 'global' ? undefined : component, definition)
  helper.useStore = (name) => find(name, component)
  helper.useGlobalStore = (name) => find(name)
  Object.defineProperty(helper, 'stores', { get: () => ({ ...scoped.of(), ...scoped.of(component) }) })
}
