import type { ObjectDirective } from 'vue'
import { SERVED } from '../../../protocol/src/syntax/nodes.js'
import type { Runtime } from '../kernel/types.js'

type Control = HTMLInputElement & HTMLOptionElement

/**
 * Controls without `v-model`, whose `value`, `checked`, `selected` or text comes from a hole. Browsers
 * stop following those attributes once the user has edited a control. This shows the server's value
 * when it changes, unless the user edited the control after the request left.
 */
export function controls(runtime: Runtime): void {
  const editedAt = new WeakMap<EventTarget, number>()
  document.addEventListener('input', ({ target }) => target && editedAt.set(target, performance.now()), true)

  const served: ObjectDirective<Control, unknown> = {
    updated(control, { value, oldValue, arg, instance }) {
      if (value === oldValue) return
      const { lastUpdate } = runtime.componentOf(instance)?.host ?? {}
      // An HTML patch has no request time to compare with, so it never overwrites a focused, edited control.
      const sentAt = lastUpdate?.sentAt ?? (control.matches(':focus') ? 0 : Infinity)
      if ((editedAt.get(control.closest('select') ?? control) ?? 0) > sentAt) return
      if (arg === 'checked') control.checked = control.defaultChecked
      else if (arg === 'selected') control.selected = control.defaultSelected
      else if (control.value !== control.defaultValue) control.value = control.defaultValue
    },
  }
  runtime.directives[SERVED] = served
}
