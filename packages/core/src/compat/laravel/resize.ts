import type { ElementNode } from '@vue/compiler-dom'
import type { DirectiveBinding, ObjectDirective } from 'vue'
import { createSimpleExpression } from '../../../../protocol/src/syntax/kinds.js'
import { codeOf, directivesOf } from '../../../../protocol/src/syntax/nodes.js'
import { invoke } from '../../features/directives/invoke.js'
import type { Runtime } from '../../kernel/types.js'
import { pace } from '../../support/pace.js'

/** In `v-resize="save(1)"`, the call must wait for the event, and not be made by each render. */
export function deferResizeCall(element: ElementNode): void {
  for (const directive of directivesOf(element)) {
    const code = codeOf(directive.exp).trim()
    if (directive.name === 'resize' && !directive.arg && /^[\w$.]+\(/.test(code))
      directive.exp = createSimpleExpression(`($event) => ${code}`, false, directive.loc)
  }
}

/**
 * `v-resize`. The other event directives are compiled to listeners, but Vuetify has one of this name,
 * and only a directive gives way to an application's own.
 */
export function resize(runtime: Runtime): void {
  const live = new WeakMap<Element, AbortController & { binding: DirectiveBinding }>()
  const directive: ObjectDirective<Element> = {
    mounted(element, binding) {
      const { arg, modifiers } = binding
      const component = runtime.componentOf(binding.instance)
      const state = Object.assign(new AbortController(), { binding })
      const { signal } = state
      live.set(element, state)
      const read = (): unknown => (arg ? [arg].concat(state.binding.value ?? []) : state.binding.value)
      ;(modifiers.window ? window : element).addEventListener(
        'resize',
        (event) =>
          pace(
            state,
            modifiers,
            () => component && !signal.aborted && invoke(component, element, read, event),
          ),
        { once: modifiers.once, signal },
      )
    },
    updated: (element, binding) => Object.assign(live.get(element) ?? {}, { binding }),
    beforeUnmount: (element) => live.get(element)?.abort(),
  }
  runtime.directives.resize = directive
}
