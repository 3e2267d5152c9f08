import { withKeys, withModifiers, type DirectiveBinding, type ObjectDirective, type VNode } from 'vue'
import type { Runtime } from '../kernel/types.js'
import { withOrigin } from '../support/call-origin.js'
import { pace } from '../support/pace.js'
import { directivesOn } from '../kernel/vue-internals.js'
import { viewFeature } from './view-features/state.js'

type Binding = DirectiveBinding<(event: Event | undefined, element: Element) => unknown>

const NOT_A_KEY =
  /^(debounce|throttle|window|document|outside|once|capture|passive|stop|prevent|self|ctrl|shift|alt|meta|exact|\d+m?s?)$/

/** `x-init`, and listeners with `.debounce`, `.throttle`, `.window`, `.document` or `.outside`. */
function listeners(runtime: Runtime): void {
  const live = new WeakMap<Element, AbortController & { vnode?: VNode }>()
  const run = (element: Element, { value, instance }: Binding, event?: Event): void => {
    const result = (async () => withOrigin(runtime, element, () => value(event, element)))()
    result.catch((error: unknown) => runtime.report(error, runtime.componentOf(instance)))
  }

  const on: ObjectDirective<Element> = {
    mounted(element, binding, vnode) {
      const { arg = '', modifiers } = binding
      const state = live.get(element) ?? Object.assign(new AbortController(), { vnode })
      live.set(element, state)
      const index = directivesOn(vnode).indexOf(binding)
      // The latest render's handler has the latest `v-for` variables.
      const call = (event: Event): unknown =>
        state.signal.aborted || run(element, directivesOn(state.vnode)[index] as Binding, event)
      const timed = (event: Event): void => pace(binding, modifiers, () => call(event))
      const names = Object.keys(modifiers)
      const keys = arg.startsWith('key') ? names.filter((name) => !NOT_A_KEY.test(name)) : []
      const guarded = withModifiers(timed, names.filter((name) => !keys.includes(name)) as 'stop'[])
      const handler = (keys.length > 0 ? withKeys(guarded, keys) : guarded) as EventListener
      const target = modifiers.window ? window : modifiers.document || modifiers.outside ? document : element
      // The click that shows an element is not a click outside it.
      const since = performance.now()
      const isOutside = (event: Event): boolean =>
        event.timeStamp > since &&
        element.getClientRects().length > 0 &&
        !event.composedPath().includes(element)
      target.addEventListener(arg, (event) => (!modifiers.outside || isOutside(event)) && handler(event), {
        ...modifiers,
        capture: modifiers.capture || modifiers.outside,
        signal: state.signal,
      })
    },
    updated: (element, _, vnode) => Object.assign(live.get(element) ?? {}, { vnode }),
    beforeUnmount: (element) => live.get(element)?.abort(),
  }
  // `x-init` runs in a microtask, after everything in the same mount, so that it finds every `x-component`.
  const init: ObjectDirective<Element> = {
    mounted: (element, binding) => queueMicrotask(() => run(element, binding)),
  }
  Object.assign(runtime.directives, { 'livue-on': on, 'livue-init': init })
}

export const installListeners = viewFeature('listeners', listeners)
