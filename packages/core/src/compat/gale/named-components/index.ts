import { watch, type DirectiveBinding } from 'vue'
import type { Cleanup } from '../../../../../protocol/src/hooks.js'
import type { Component, Runtime } from '../../../kernel/types.js'
import { LiVueError, warn } from '../../../kernel/errors.js'
import { componentAt } from '../../../kernel/page.js'
import { getPath } from '../../../kernel/paths.js'
import type { ComponentData, RegisteredComponent, NamedComponentsApi } from './api.js'
import { entriesOf, findEntry, patchField, taggedWith, type NamedEntry } from './entries.js'

const describe = ({ component, ...entry }: NamedEntry): RegisteredComponent => ({
  ...entry,
  data: component.state,
})

/** `x-component`, `$components`, `$invoke` and the functions of `LiVue` that find a component by name. */
export function namedComponents(runtime: Runtime): void {
  const { hooks, magics } = runtime
  const entries = entriesOf(runtime)
  const dataOf = (name: string): ComponentData | undefined => findEntry(runtime, name)?.component.state
  const read = (name: string, path = ''): unknown => getPath(dataOf(name), path)

  function remove(matches: (entry: NamedEntry) => boolean): void {
    for (const entry of entries)
      if (matches(entry) && entries.delete(entry)) runtime.notify('named-component:removed', describe(entry))
  }

  function add(
    name: string,
    component: Component | undefined,
    element: Element | null,
    tags?: string[],
  ): void {
    if (!component)
      return warn(`"${name}" cannot be registered: its element is in no component or x-data region.`)
    tags ??= element?.getAttribute('data-tags')?.match(/[^\s,]+/g) ?? []
    const entry = { name, component, element, tags }
    entries.add(entry)
    runtime.notify('named-component:added', describe(entry))
  }

  function change(name: string, updates: object, set = patchField): boolean {
    const component = findEntry(runtime, name)?.component
    if (!component) return false
    for (const [key, value] of Object.entries(updates)) set(component, key, value)
    runtime.notify('named-component:changed', { name, updates })
    return true
  }

  const api: NamedComponentsApi = {
    registerComponent: (element, name, tags) => add(name, componentAt(runtime, element), element, tags),
    unregisterComponent: (name) => remove((entry) => entry.name === name),
    getComponent: dataOf,
    getComponentsByTag: (tag) => taggedWith(runtime, tag).map(describe),
    getAllComponents: () => [...entries].map(describe),
    hasComponent: (name) => !!dataOf(name),
    getComponentState: read,
    updateComponentState: (name, updates) => change(name, updates),
    createComponentState: (name, updates, { onlyIfMissing = true } = {}) =>
      change(name, updates, ({ state }, key, value) => {
        if (key !== '__proto__' && !(onlyIfMissing && key in state)) state[key] = value
      }),
    deleteComponentState: (name, keys) =>
      change(name, Object.fromEntries([keys].flat().map((key) => [key, null]))),
    watchComponentState: (name, path, callback) =>
      watch(() => read(name, callback && (path as string)), callback ?? (path as () => void), { deep: true }),
    invokeComponentMethod(name, method, ...args) {
      const component = findEntry(runtime, name)?.component
      const scope = component?.scope
      const member = scope?.[method]
      if (typeof member === 'function') return member.apply(scope, args)
      return warn(`No component "${name}" with a method "${method}" is registered.`)
    },
    onComponentReady(names, callback) {
      const check = (): void => {
        const found = [names].flat().map(dataOf)
        if (found.includes(undefined)) return
        stop()
        callback(...(found as ComponentData[]))
      }
      const stop = hooks.on('named-component:added', check)
      check()
      return stop
    },
    whenComponentReady: (name, timeout) =>
      new Promise((resolve, reject) => {
        api.onComponentReady(name, resolve)
        if (timeout)
          setTimeout(
            reject,
            timeout,
            new LiVueError('registry.timeout', `"${name}" was not registered in time.`),
          )
      }),
    onComponentRegistered: (listener) => hooks.on('named-component:added', listener),
    onComponentUnregistered: (listener) => hooks.on('named-component:removed', listener),
    onComponentStateChanged: (listener) => hooks.on('named-component:changed', listener),
  }
  Object.assign(runtime.api, api)

  magics.set('$invoke', () => api.invokeComponentMethod)
  magics.set('$components', (component) => {
    /** Stops a watcher or listener that a template started when its component is destroyed. */
    const owned =
      <Args extends unknown[]>(start: (...args: Args) => Cleanup) =>
      (...args: Args): Cleanup => {
        const stop = start(...args)
        component.onCleanup(stop)
        return stop
      }
    return {
      get: dataOf,
      getByTag: api.getComponentsByTag,
      all: api.getAllComponents,
      has: api.hasComponent,
      invoke: api.invokeComponentMethod,
      when: api.whenComponentReady,
      onReady: owned(api.onComponentReady),
      state: read,
      update: api.updateComponentState,
      create: api.createComponentState,
      delete: api.deleteComponentState,
      watch: owned(api.watchComponentState),
    }
  })

  hooks.on('component:mounted', (component) => {
    const { name, el } = component
    if (component.snapshot.value) add(name, component, el)
  })
  hooks.on('component:unmounted', (gone) => remove(({ component }) => component === gone))

  const unname = (element: Element, name: unknown): void =>
    remove((entry) => entry.element === element && entry.name === name)
  const rename = (element: Element, { value, oldValue, instance }: DirectiveBinding<string>): void => {
    if (value === oldValue) return
    unname(element, oldValue)
    const component = runtime.componentOf(instance)
    // A server component is already listed under its own name.
    if (value && !(component?.snapshot.value && value === component.name)) add(value, component, element)
  }
  runtime.directives.component = {
    mounted: rename,
    updated: rename,
    unmounted: (element, { value }) => unname(element, value),
  }
}
