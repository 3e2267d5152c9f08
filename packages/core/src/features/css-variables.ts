import { shallowReactive, useCssVars, type DirectiveHook } from 'vue'
import { CSS_VARIABLE, toCssValue } from '../../../protocol/src/css-variables.js'
import type { Component } from '../kernel/types.js'
import { currentInstance, publicInstanceOf } from '../kernel/vue-internals.js'
import { ownedState } from '../support/owned-state.js'
import { viewFeature } from './view-features/state.js'

/** By name, without the dashes, as `useCssVars` takes them. */
const variablesOf = ownedState((_component: Component): Record<string, string> =>
  shallowReactive<Record<string, string>>({}),
)

/** `v-bind()` in a view's <style>. */
export const installCssVariables = viewFeature('css-variables', (runtime) => {
  const set: DirectiveHook<HTMLElement, unknown, Record<string, unknown>> = (
    { style },
    { value, instance },
  ) => {
    const component = runtime.componentOf(instance)
    for (const name in value) {
      const text = toCssValue(value[name])
      style.setProperty(name, text)
      if (component) variablesOf(component.host ?? component)[name.slice(2)] = text
    }
  }
  // After each patch, as a `:style` that is a string replaces all of the element's style.
  runtime.directives[CSS_VARIABLE] = { beforeMount: set, updated: set }

  // Teleported content inherits nothing from the root.
  runtime.hooks.on('teleport:created', () => {
    const owner = runtime.componentOf(publicInstanceOf(currentInstance()))
    if (owner) useCssVars(() => ({ ...variablesOf(owner.host ?? owner) }))
  })
})
