import * as Vue from 'vue'
import type { Component } from '../../kernel/types.js'
import { own } from '../../../../protocol/src/values.js'
import { registeredComponentNames } from '../../kernel/vue-internals.js'

// A page's first markup has been through the browser's parser, which lowers the case of every name.

const BUILT_IN: Record<string, unknown> = {
  transition: Vue.Transition,
  transitiongroup: Vue.TransitionGroup,
  keepalive: Vue.KeepAlive,
  suspense: Vue.Suspense,
}

const namesIn = (declared: unknown): string[] =>
  Array.isArray(declared) ? (declared as string[]) : Object.keys(declared ?? {})

/** The component that a tag names, or else the tag. */
export function resolveTag(tag: string, { instance, runtime }: Component): Vue.VNodeTypes {
  const builtIn = own(BUILT_IN, tag.replace('-', '').toLowerCase())
  if (builtIn) return builtIn as Vue.VNodeTypes
  const registered = registeredComponentNames(instance)
  const { resolveComponent } = runtime.templates.helpers as unknown as typeof Vue
  return resolveComponent(registered.find((name) => name.toLowerCase() === tag) ?? tag)
}

/** Renames props and listeners to those that the component declares, where only the case differs. */
export function restoreCase(given: Record<string, unknown>, type: Vue.VNodeTypes): void {
  const { props, emits, extends: base } = type as Vue.ComponentOptions
  const events = namesIn(emits).map((event) => Vue.toHandlerKey(Vue.camelize(event)))
  for (const name of [...namesIn(props), ...events]) {
    const lowered = /^on[A-Z]/.test(name)
      ? name.slice(0, 3) + name.slice(3).toLowerCase()
      : name.toLowerCase()
    if (lowered === name || !(lowered in given)) continue
    given[name] = given[lowered]
    delete given[lowered]
  }
  if (base) restoreCase(given, base as Vue.VNodeTypes)
}
