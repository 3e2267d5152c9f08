import type { View } from '../view/html.js'
import type { Props } from '../view/placement.js'
import type { Component } from './component.js'
import type { Definition } from './definition.js'

export type AttributeTarget = 'property' | 'method' | 'getter' | 'class'

/**
 * The base of every attribute, built in or yours. `defineAttribute` makes a decorator of it.
 * Each request gets its own instance, and calls the hooks that it has. Any may be async.
 */
export abstract class Attribute {
  /** The component that this request is for. */
  component!: Component
  /** The name of the field or method that it stands on. Empty on a class. */
  name = ''
  /** Whether it makes its field state, or its method callable. */
  exposes = true

  /** The value of the field that it stands on. */
  getValue(): unknown {
    return Reflect.get(this.component, this.name)
  }

  setValue(value: unknown): void {
    Reflect.set(this.component, this.name, value)
  }

  /** @internal Runs once per class, to change what the kernel knows of the member. */
  declare?(definition: Definition): void
  /** @internal Runs after every `declare`, and throws if it cannot stand with the other attributes. */
  verify?(definition: Definition): void
  /** @internal Why it cannot stand on a member of this name, if it cannot. */
  explainMisplacement?(): string | undefined
  /** @internal In a subclass it takes the place of the same attribute on the parent's member. */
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
