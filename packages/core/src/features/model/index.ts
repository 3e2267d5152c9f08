import {
  vModelCheckbox,
  vModelDynamic,
  vModelRadio,
  vModelSelect,
  vModelText,
  type ObjectDirective,
} from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import type { Modifiers } from '../../../../protocol/src/modifiers.js'
import { trackReplies } from '../../support/rendering-reply.js'
import { Field, delayedFieldsOf, fieldOf, type Control } from './field.js'
import { followGetters } from './follow.js'
import { SyncTimer, sendsChanges, waitingEditsOf } from './sync-timer.js'

/** `v-model` with `.live`, `.debounce`, `.throttle`, `.blur` and `.enter`, on top of Vue's own directives. */
export function model(runtime: Runtime): void {
  trackReplies(runtime)

  const extend = (native: ObjectDirective<Control>): ObjectDirective<Control> => ({
    ...native,
    created(control, binding, vnode, previous) {
      const component = runtime.componentOf(binding.instance)
      const field = component && new Field(control, component, native, binding.value)
      const bound = field?.bind(binding, vnode) ?? vnode
      native.created?.(control, field?.forVue(binding) ?? binding, bound, previous)
      const isTyped = native === vModelText && !vnode.props?.type
      field?.listen(isTyped)
    },
    // The server's HTML already has the value, and writing it again is slow.
    mounted(control, binding, ...rest) {
      // Vue would take this text for typing. The kernel replays it as an event, which can tell that from a restored value.
      if (control.type.startsWith('text') && control.value !== control.defaultValue) return
      if (control.type !== 'text' || control.value !== binding.value)
        native.mounted?.(control, fieldOf(control)?.forVue(binding) ?? binding, ...rest)
    },
    beforeUpdate(control, binding, vnode, previous) {
      const field = fieldOf(control)
      const bound = field?.bind(binding, vnode) ?? vnode
      // Passing the control's current text makes Vue update its setter without writing to the control.
      const shown =
        field?.withholds(binding) || field?.spells(binding.value)
          ? { ...binding, value: control.value }
          : binding
      native.beforeUpdate?.(control, field?.forVue(shown) ?? shown, bound, previous)
    },
    beforeUnmount: (control) => fieldOf(control)?.dispose(),
  })

  const select = extend(vModelSelect as ObjectDirective)
  const chosen = new WeakMap<Element, number>()
  const { beforeUpdate, updated } = select
  select.beforeUpdate = (control, ...rest) => {
    chosen.set(control, (control as unknown as HTMLSelectElement).selectedOptions.length)
    beforeUpdate?.(control, ...rest)
  }
  // When the chosen option is taken away, the state must not go on holding a value that nobody can see.
  select.updated = (control, binding, ...rest) => {
    updated?.(control, binding, ...rest)
    const { selectedOptions, multiple } = control as unknown as HTMLSelectElement
    const value: unknown = binding.value
    if (JSON.stringify(value) !== JSON.stringify(binding.oldValue)) return
    if (selectedOptions.length >= (chosen.get(control) ?? 0)) return
    const shown = Array.from(selectedOptions, (option) => option.value)
    if (!multiple) fieldOf(control)?.set('')
    else if (Array.isArray(value) && value.length > shown.length) {
      fieldOf(control)?.set(value.filter((item) => shown.includes(String(item))))
    }
  }

  Object.assign(runtime.templates.helpers, {
    vModelText: extend(vModelText as ObjectDirective),
    vModelCheckbox: followGetters(runtime, extend(vModelCheckbox as ObjectDirective)),
    modelGetter: (get: () => unknown) => get,
    vModelRadio: extend(vModelRadio as ObjectDirective),
    vModelDynamic: extend(vModelDynamic as ObjectDirective),
    vModelSelect: select,
  })

  runtime.hooks.on('update:collecting', (component) => {
    waitingEditsOf(runtime).delete(component)
    fieldOf(document.activeElement)?.commit()
    for (const field of delayedFieldsOf(runtime)) field.commit()
  })

  const noteEdit = (event: Event): void => {
    const field = fieldOf(event.composedPath()[0] ?? null)
    if (field) field.wasEdited = true
  }
  addEventListener('input', noteEdit, true)

  // On the window, so that the page's own handlers can prevent it. The controls are reset after the event.
  addEventListener('reset', ({ target, defaultPrevented }) => {
    if (defaultPrevented) return
    for (const control of document.querySelectorAll<Control>('input,textarea,select')) {
      const field = control.form === target && fieldOf(control)
      if (!field) continue
      field.reset()
      setTimeout(() => field.show())
    }
  })

  // Vue components have no control of their own to listen to, so their templates call this.
  const timers = new WeakMap<Component, SyncTimer>()
  runtime.magics.set('$syncModel', ({ host: component }) => (modifiers: Modifiers) => {
    if (!component || !sendsChanges(component, modifiers)) return
    const timer =
      timers.get(component) ?? new SyncTimer(() => void component.call(null, [], { ifDirty: true }))
    timers.set(component, timer)
    waitingEditsOf(runtime).add(component)
    timer.request(modifiers)
  })
}
