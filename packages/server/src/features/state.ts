import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Definition } from '../kernel/definition.js'
import { LiVueError } from '../errors.js'

type Scalar = StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | BigIntConstructor

export interface StateOptions {
  /** The field's type, for when its default does not show it: `Number` for a null, `[Number]` for an empty list. */
  type?: Scalar | [Scalar]
}

const SAMPLES = new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [Date, new Date(0)],
  [BigInt, 0n],
])

class StateAttribute extends Attribute {
  readonly #samples: unknown[] = []

  constructor(options: StateOptions = {}) {
    super()
    const { type } = checkOptions('@State()', options, ['type'])
    if (type === undefined) return
    const sample = SAMPLES.get(Array.isArray(type) ? type[0] : type)
    if (sample === undefined) {
      throw new LiVueError(
        'attribute.invalid',
        '@State({ type }) takes String, Number, Boolean, Date or BigInt, or one of them in a list.',
      )
    }
    this.#samples.push(Array.isArray(type) ? [sample] : sample)
  }

  declare(definition: Definition): void {
    definition.fields.get(this.name)?.samples.push(...this.#samples)
  }
}

class GuardedAttribute extends Attribute {
  declare(definition: Definition): void {
    const field = definition.fields.get(this.name)
    if (field) field.isGuarded = true
  }
}

/** Makes a field state: it lasts between requests, and the browser can read and write it. */
export const State = defineAttribute(StateAttribute, 'property')

/** Makes a field state that the browser can neither read nor write. It travels encrypted. */
export const Guarded = defineAttribute(GuardedAttribute, 'property')
