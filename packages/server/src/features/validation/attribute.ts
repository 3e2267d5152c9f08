import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { perClass } from '../../kernel/per-class.js'
import { checksFrom, type Check, type Rules } from './checks.js'
import type { Messages } from './messages.js'

export interface ValidateOptions {
  /** One message for every rule, or one per rule's name. */
  message?: string | Messages
  /** What messages call the field. */
  as?: string
  /** Also checks the paths that the user changes, as they arrive. */
  live?: boolean
}

// An attribute is made again for each request only if it has hooks, so this parses once.
class ValidateAttribute extends Attribute {
  override overrides = true
  readonly #checks: Check[]
  readonly options: ValidateOptions

  constructor(rules: Rules | Record<string, Rules>, given: string | ValidateOptions = {}) {
    super()
    this.options = typeof given === 'string' ? { message: given } : given
    checkOptions('@Validate()', this.options, ['message', 'as', 'live'])
    this.#checks = checksFrom(rules)
  }

  declare(definition: Definition): void {
    definition.readsPaths ||= this.options.live === true
  }

  get checks(): Check[] {
    const { message, as } = this.options
    return this.#checks.map(({ pattern, tests }) => ({
      // `address.city` on the field `address` means the same as `city`.
      pattern: pattern.length > 1 && pattern[0] === this.name ? pattern : [this.name, ...pattern],
      tests,
      message,
      label: pattern.length === 0 ? as : undefined,
    }))
  }
}

/**
 * Makes a field state, with rules that `this.validate()` checks.
 * @example @Validate('required|min:3') title = ''
 * @example @Validate({ '': 'max:10', '*.name': 'required' }) guests: Guest[] = []
 */
export const Validate = defineAttribute(ValidateAttribute, 'property')

export const checksOf = (definition: Definition): Check[] =>
  definition.attributes(ValidateAttribute).flatMap(({ checks }) => checks)

export const liveChecksOf = perClass((definition) =>
  definition.attributes(ValidateAttribute).flatMap(({ checks, options }) => (options.live ? checks : [])),
)
