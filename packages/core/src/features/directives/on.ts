import { withKeys, withModifiers, type DirectiveBinding, type ObjectDirective, type VNode } from 'vue'
import type { Component } from '../../kernel/component.js'
import type { Runtime } from '../../kernel/runtime.js'
import { askToConfirm } from '../confirm.js'
import { invoke, type Deferred } from './invoke.js'
import { pace } from './pace.js'

const NOT_A_KEY =
  /^(prevent|stop|self|once|capture|passive|debounce|throttle|confirm|outside|away|window|document|ctrl|shift|alt|meta|exact|\d+m?s|\d\d+)$/

/** Each element's latest bindings, and what ends its listeners. */
const listening = new WeakMap<Element, { bindings: DirectiveBinding<Deferred>[]; end: AbortController }>()

const bindingsIn = ({ dirs }: VNode, dir: unknown): DirectiveBinding<Deferred>[] =>
  dirs?.filter((binding) => binding.dir === dir) ?? []

/** What `v-click`, `v-submit` and the other event names are compiled to. */
export const on = (runtime: Runtime): ObjectDirective<HTMLElement, Deferred> => ({
  mounted(element, binding, vnode) {
    const bindings = bindingsIn(vnode, binding.dir)
    const own = listening.get(element) ?? { bindings, end: new AbortController() }
    listening.set(element, own)
    const { signal } = own.end
    const { modifiers } = binding
    const type = binding.arg as string
    const index = bindings.indexOf(binding)
    const component = runtime.componentOf(binding.instance) as Component
    const isOutside = modifiers.outside ?? modifiers.away
    let isSpent = false

    const act = async (event: Event): Promise<void> => {
      if (signal.aborted) return
      if (modifiers.confirm && !(await askToConfirm(runtime, { message: element.dataset.confirm }))) return
      isSpent = modifiers.once === true
      await invoke(component, element, own.bindings[index]?.value as Deferred, event)
    }
    // A form that is left to submit would load a page in the middle of the call.
    const names = [...Object.keys(modifiers), ...(type === 'submit' ? ['prevent'] : [])]
    const keys = type.startsWith('key') ? names.filter((name) => !NOT_A_KEY.test(name)) : []
    const guarded = withModifiers(
      (event: Event) => isSpent || pace(binding, modifiers, () => act(event)),
      names.filter((name) => !keys.includes(name)) as 'stop'[],
    )
    const handler = keys.length > 0 ? (withKeys(guarded, keys) as typeof guarded) : guarded
    const target = modifiers.window ? window : isOutside || modifiers.document ? document : element
    target.addEventListener(
      type,
      (event) => (isOutside && event.composedPath().includes(element)) || handler(event),
      // Capturing, so that the click which shows an element is not taken for one outside it.
      { signal, capture: modifiers.capture ?? isOutside, passive: modifiers.passive },
    )
  },
  updated(element, { dir }, vnode) {
    Object.assign(listening.get(element) ?? {}, { bindings: bindingsIn(vnode, dir) })
  },
  unmounted: (element) => listening.get(element)?.end.abort(),
})
