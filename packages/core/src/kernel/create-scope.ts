import { proxyRefs, toRaw, toRef } from 'vue'
import { own } from '../../../protocol/src/values.js'
import type { Component } from './types.js'
import { Vue } from './vue-api.js'
import type { Scope } from './scope.js'
import { publicInstanceOf } from './vue-internals.js'

/** One of the page's globals. An element's id makes a global too, but not an own one, and a template never means it. */
function readGlobal(name: string): unknown {
  const global = own(window as unknown as Scope, name) ?? own(EventTarget.prototype as unknown as Scope, name)
  // Compiled code calls it as a member of the scope, which `fetch` and its like refuse.
  return typeof global === 'function' && !global.prototype
    ? Object.assign(global.bind(window), global)
    : global
}

/** The parts of Vue that `@script` has without an import. The rest is under `Vue`. */
const SCRIPT_API =
  /^(ref|reactive|readonly|computed|shallow(Ref|Reactive)|watch(Effect)?|nextTick|provide|inject|toRefs?|toRaw|toValue|unref|markRaw|useTemplateRef|useId|on(Before)?(Mount|Update|Unmount)(e?d)?|onErrorCaptured)$/

/** A region takes these from its own Vue instance, and not from the enclosing scope. */
const VUE_MEMBERS = /^\$(el|refs|nextTick)$/

/** `in` comes first because Vue tracks it, and does not track `hasOwn`. */
const hasField = (state: Scope, name: string): boolean => name in state && Object.hasOwn(state, name)

/** Finds a name that templates and scripts have in common. Returns a getter, so that `undefined` can be a value. */
function findShared(component: Component, name: string): (() => unknown) | undefined {
  const host = component.host ?? component
  if (name === 'livue') return () => host.helper
  if (hasField(component.provided, name)) return () => component.provided[name]
  if (component.actions.has(name)) return () => component.actions.get(name)
  const magic = component.runtime.magics.get(name)
  if (magic) return () => magic(component)
  if (name[0] !== '$') return undefined
  const member = own(host.helper as unknown as Scope, name === '$refresh' ? name : name.slice(1))
  return typeof member === 'function' ? () => member : undefined
}

/**
 * In a template, script bindings come first, then state, actions, magics, the Vue instance and globals.
 * A region looks in the enclosing scope for names that it lacks.
 */
export function createTemplateScope(component: Component, bindings: Scope = {}, instance?: Scope): Scope {
  const { state } = component
  const fields = toRaw(state)
  const locals = proxyRefs(bindings)
  const holderOf = (name: string): Scope | undefined =>
    Object.hasOwn(bindings, name) ? locals : hasField(state, name) ? state : undefined
  const outerWith = (name: string): Scope | undefined =>
    component.outer && name in component.outer ? component.outer : undefined
  const vue = (): Scope => instance ?? (publicInstanceOf(component.instance) as Scope | null) ?? {}
  const find = (name: string | symbol): ((name: string) => unknown) | undefined => {
    if (typeof name !== 'string') return undefined
    const holder = holderOf(name)
    if (holder) return () => holder[name]
    const shared = findShared(component, name)
    if (shared) return shared
    const source = VUE_MEMBERS.test(name) ? vue() : outerWith(name)
    if (source) return () => source[name]
    if (name === 'LiVue') return () => component.runtime.api
    if (name in vue()) return () => vue()[name]
    component.runtime.templates.awaitSetup()
    return undefined
  }
  return new Proxy<Scope>(
    {},
    {
      has: (_, name) => find(name) !== undefined,
      // A fast path, as state is most of what a template reads.
      get: (_, name: string) =>
        Object.hasOwn(fields, name) && !Object.hasOwn(bindings, name)
          ? state[name]
          : (find(name) ?? (component.host && readGlobal))?.(name),
      set(_, name: string, value) {
        // A region's own state gets a name that a patch has deleted from it, and a name that no scope has.
        const outer = hasField(component.provided, name) ? undefined : outerWith(name)
        return Reflect.set(holderOf(name) ?? outer ?? (component.snapshot.value ? vue() : state), name, value)
      },
    },
  )
}

/** In `@script`, which runs inside `with (scope)`, state fields are refs and Vue's functions need no import. */
export function createScriptScope(component: Component): Scope {
  const { state } = component
  const extras: Scope = { Vue, state, LiVue: component.runtime.api }
  const find = (name: string): (() => unknown) | undefined => {
    if (hasField(state, name)) return () => toRef(state, name)
    const shared = findShared(component, name)
    if (shared) return shared
    const source = Object.hasOwn(extras, name) ? extras : SCRIPT_API.test(name) && (Vue as Scope)
    return source ? () => source[name] : undefined
  }
  return new Proxy<Scope>(
    {},
    {
      has: (_, name) => typeof name === 'string' && find(name) !== undefined,
      get: (_, name) => (typeof name === 'string' ? find(name)?.() : undefined),
      set(_, name: string) {
        throw new TypeError(`"${name}" cannot be assigned. For state, write ${name}.value = …`)
      },
    },
  )
}
