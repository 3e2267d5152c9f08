import type { ObjectDirective } from 'vue'
import { SERVED } from '../../../protocol/src/syntax/nodes.js'
import type { Component, Runtime } from '../kernel/types.js'
import { currentOrigin } from '../support/call-origin.js'
import { ownedState } from '../support/owned-state.js'
import { protectEditing } from './editable.js'
import { fieldOf } from './model/field.js'

type Control = HTMLInputElement & HTMLOptionElement

/** For each element under the directive, the property that the server sets. */
const servedOf = ownedState((_runtime: Runtime) => new WeakMap<Element, string | undefined>())

function showDefault(control: Control, property?: string): void {
  if (property === 'checked') control.checked = control.defaultChecked
  else if (property === 'selected') control.selected = control.defaultSelected
  else if (property === 'choice') control.value = control.getAttribute('value') ?? ''
  else if (property && control.value !== control.defaultValue) control.value = control.defaultValue
}

/** Takes back a change to a control, so that it shows its state or what the server rendered. */
export function showServed(runtime: Runtime, control: HTMLInputElement): void {
  const isInGroup = (other: Control): boolean => other.name === control.name && other.form === control.form
  const parts =
    control.type === 'radio'
      ? [...document.querySelectorAll<Control>('[type=radio]')].filter(isInGroup)
      : [control as Control, ...control.querySelectorAll<Control>('option')]
  for (const part of parts) {
    const field = fieldOf(part)
    if (field) field.show()
    else showDefault(part, servedOf(runtime).get(part))
  }
}

/**
 * Controls without `v-model`, whose `value`, `checked`, `selected` or text comes from a hole. Browsers
 * stop following those attributes once the user has edited a control. This shows the server's value
 * when it changes, unless the user edited the control after the request left.
 */
export function controls(runtime: Runtime): void {
  const editedAt = new WeakMap<EventTarget, number>()
  document.addEventListener('input', ({ target }) => target && editedAt.set(target, performance.now()), true)

  function wasEditedSinceRequest(control: Element, component?: Component): boolean {
    // An HTML patch has no request time to compare with, so it never overwrites a focused, edited control.
    const sentAt = component?.host?.lastUpdate?.sentAt ?? (control.matches(':focus') ? 0 : Infinity)
    return (editedAt.get(control.closest('select') ?? control) ?? 0) > sentAt
  }

  const served: ObjectDirective<Control, unknown> = {
    created: (control, { arg }) => servedOf(runtime).set(control, arg),
    beforeUpdate(element, { arg, instance }, vnode, previous) {
      const component = arg === 'content' && runtime.componentOf(instance)
      if (component) protectEditing(component, vnode, previous, wasEditedSinceRequest(element, component))
    },
    updated(control, { value, oldValue, arg, instance }) {
      if (value !== oldValue && !wasEditedSinceRequest(control, runtime.componentOf(instance)))
        showDefault(control, arg)
    },
  }
  runtime.directives[SERVED] = served

  // A choice that its own action did not bring about goes back. Typed text stays, for the user to correct.
  const lastCalls = new WeakMap<Element, unknown>()
  runtime.steps.call.wrap(
    (call, next) => {
      const { component, method } = call
      const { lastUpdate, memo, dialect } = component
      const control = currentOrigin(runtime) as HTMLInputElement
      const result = next()
      if (!method || !dialect.splitsViews || !/^(checkbox|radio|select)/.test(control?.type)) return result
      lastCalls.set(control, call)
      const settle = (): unknown => lastCalls.get(control) === call && showServed(runtime, control)
      // With no new view the holes say nothing of the outcome, unless the user has declined to confirm.
      const isDecided = (): unknown =>
        component.lastUpdate === lastUpdate
          ? memo.value.confirms?.[method]
          : component.lastUpdate?.reply?.view
      result.then(() => isDecided() && settle(), settle)
      return result
    },
    { isOutermost: true },
  )
}
