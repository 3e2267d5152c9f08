import type { Component } from '../../kernel/component.js'
import { LiVueError } from '../../kernel/errors.js'
import { withOrigin } from '../../support/call-origin.js'

/** What the compiler makes of a directive that acts. It gives a name, `[name, ...params]` or a function. */
export type Deferred = () => unknown

/** Does what a directive's value says. Failures are reported. With no value it refreshes the component. */
export async function invoke(
  component: Component,
  element: Element,
  read: Deferred,
  event?: Event,
): Promise<void> {
  try {
    await withOrigin(element, () => {
      const value = read()
      if (typeof value === 'function') return value(event) as unknown
      // A condition has chosen nothing.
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
