import type { StandardSchemaV1 } from '@standard-schema/spec'
import { LiVueError, ValidationError } from '../errors.js'
import { Attribute } from '../kernel/attribute.js'
import { defineAttribute } from '../kernel/decorator.js'
import { capMessages } from '../kernel/limits.js'
import { runOf } from '../kernel/run.js'

class ActionAttribute extends Attribute {
  readonly #schemas: StandardSchemaV1[]

  constructor(...schemas: StandardSchemaV1[]) {
    super()
    if (schemas.some((schema) => typeof schema?.['~standard']?.validate !== 'function')) {
      throw new LiVueError(
        'attribute.invalid',
        '@Action() takes one Standard Schema per argument, such as @Action(z.number()).',
      )
    }
    this.#schemas = schemas
    // Most actions have no schema, and an attribute without hooks costs a request nothing.
    if (schemas.length > 0) this.calling = (params) => this.#check(params)
  }

  /** Messages are keyed by `method.position`, followed by the path inside that argument. */
  async #check(params: unknown[]): Promise<void> {
    const { app, errors: shown } = runOf(this.component)
    for (const path of Object.keys(shown)) if (path.startsWith(`${this.name}.`)) delete shown[path]
    const errors: Record<string, string[]> = {}
    params.length = this.#schemas.length
    for (const [position, schema] of this.#schemas.entries()) {
      const result = await schema['~standard'].validate(params[position])
      if (!result.issues) params[position] = result.value
      for (const { path = [], message } of result.issues?.slice(0, app.limits.messages + 1) ?? []) {
        const keys = path.map((step) => String(typeof step === 'object' ? step.key : step))
        ;(errors[[this.name, position, ...keys].join('.')] ??= []).push(message)
      }
    }
    if (Object.keys(errors).length > 0) throw new ValidationError(capMessages(errors, app.limits.messages))
  }
}

/**
 * Lets the browser call a method. Its arguments are user input, and each schema checks one.
 * @example @Action(z.number().int()) remove(id: number) { … }
 */
export const Action = defineAttribute(ActionAttribute, 'method')
