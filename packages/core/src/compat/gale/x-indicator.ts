import { onScopeDispose, watch, type DirectiveBinding, type Ref } from 'vue'
import type { Component } from '../../kernel/types.js'
import { isBusy, namesIn } from '../../features/directives/busy.js'

/** `x-indicator`: keeps a variable true while a request from inside the element is under way. */
export function indicator(
  element: Element,
  bindings: Ref<DirectiveBinding<unknown>[]>,
  component: Component,
): void {
  for (const [index, { arg }] of bindings.value.entries()) {
    let isOn = false
    const set = (next: boolean): void =>
      ((bindings.value[index] as DirectiveBinding).value as (value: boolean) => void)((isOn = next))
    watch(() => isBusy(component, namesIn(arg), element), set, { immediate: true })
    onScopeDispose(() => isOn && set(false))
  }
}
