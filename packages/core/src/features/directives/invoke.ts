import type { Component } from '../../kernel/types.js'
import { LiVueError } from '../../kernel/errors.js'
import { withOrigin } from '../../support/call-origin.js'

/** An action directive's value, which the compiler wraps in a getter. It returns an action's name, `[name, ...params]` or a function. */
export type Deferred = () => unknown

/** Does what a directive's value says. Failures are reported. With no value it refreshes the component. */
export async function invoke(
  component: Component,
  element: Element,
  read: Deferred,
  event?: Event,
): Promise<void> {
  try {
    await withOrigin(component.runtime, element, () => {
      const value = read()
      if (typeof value === 'function') return value(event) as unknown
      // As in `isReady && 'save'`: there is nothing to call.
      if (value === null || value === false) return undefined
      const [method, ...params] = [value].flat() as [string?, ...unknown[]]
      if (!component.host || (event && !method)) {
        const message = `A directive on <${element.localName}> has no action to call. Name one of its server component, in quotes or as a call.`
        throw new LiVueError('action.unknown', message)
      }
      return component.call(method && method !== '$refresh' ? method : null, params)
    })
  } catch (error) {
    component.runtime.report(error, component)
  }
}
