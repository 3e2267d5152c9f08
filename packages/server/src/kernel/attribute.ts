import type { View } from '../view/html.js'
import type { Props } from '../view/placement.js'
import type { Component } from './component.js'

export type AttributeTarget = 'property' | 'method' | 'getter' | 'class'

/**
 * The base of every attribute, built in or yours. `defineAttribute` makes a decorator of it.
 * Each request gets its own instance, and calls the hooks that it has. Any may be async.
 */
export abstract class Attribute {
  /** The component that this request is for. */
  component!: Component
  /** The name of the decorated field or method. Empty on a class. */
  name = ''
  /** Whether it makes its field state, or its method callable. */
  exposes = true

  /** The value of the decorated field. */
  getValue(): unknown {
    return Reflect.get(this.component, this.name)
  }

  setValue(value: unknown): void {
    Reflect.set(this.component, this.name, value)
  }

  /** @internal The reason why it cannot be used on a member of this name, if there is one. */
  explainMisplacement?(): string | undefined
  /** @internal In a subclass it replaces the same attribute on the parent's member. */
  overrides?: boolean

  boot?(): unknown
  /** After props have filled the state, and before the component's own `mount`. */
  mount?(props: Props): unknown
  /** After the browser's changes are applied, and before any `updated` hook or action. */
  hydrate?(): unknown
  /** On a field, only for that field. On a class, for every field. */
  updating?(value: unknown, field: string): unknown
  updated?(value: unknown, field: string): unknown
  /** On a method, only for that method. On a class, for every action. It may edit `params`, or return false to skip the call. */
  calling?(params: unknown[], method: string): unknown
  called?(result: unknown, method: string): unknown
  rendering?(): unknown
  rendered?(view: View): unknown
  dehydrate?(): unknown
}
