import { mapValues } from '../../../protocol/src/values.js'
import { Attribute } from '../kernel/attribute.js'
import { checkOptions } from '../kernel/check-options.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Definition } from '../kernel/definition.js'
import { isPlainObject } from '../kernel/state/types.js'
import { LiVueError } from '../errors.js'

type Scalar = StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | BigIntConstructor

type FieldType = Scalar | [FieldType] | { [key: string]: FieldType }

export interface StateOptions {
  /**
   * The field's type, for when its default does not show it: `Number` for a null, `[Number]` for an empty list,
   * `[{ due: Date }]` for rows. Keys that it leaves out keep the type of their default.
   */
  type?: FieldType
}

const SAMPLES = new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [Date, new Date(0)],
  [BigInt, 0n],
])

function sampleOf(type: unknown): unknown {
  if (SAMPLES.has(type)) return SAMPLES.get(type)
  if (Array.isArray(type) && type.length > 0) return [sampleOf(type[0])]
  if (isPlainObject(type)) return mapValues(type, sampleOf)
  throw new LiVueError(
    'attribute.invalid',
    '@State({ type }) takes String, Number, Boolean, Date or BigInt, or lists and objects of them, such as [{ due: Date }].',
  )
}

class StateAttribute extends Attribute {
  readonly #samples: unknown[] = []

  constructor(options: StateOptions = {}) {
    super()
    const { type } = checkOptions('@State()', options, ['type'])
    if (type !== undefined) this.#samples.push(sampleOf(type))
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
