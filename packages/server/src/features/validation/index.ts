import type { StandardSchemaV1 } from '@standard-schema/spec'
import type {} from '../../../../protocol/src/wire/validation.js'
import { LiVueError, describe } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { extendComponent } from '../../kernel/component.js'
import { runOf } from '../../kernel/run.js'
import { checkAwaited, start } from './awaiting.js'
import type { Rules } from './checks.js'
import { isWithin, toPath } from '../../support/paths.js'
import { validating, type ValidationOptions } from './validating.js'

export { Validate, type ValidateOptions } from './attribute.js'
export type { Messages } from './messages.js'
export type { Rules, ValidationOptions }

declare module '../../kernel/component.js' {
  interface Component {
    /** Checks every `@Validate` field, and gives those fields alone. A failure ends the action and fills `$errors`. */
    validate(): Promise<Partial<this>>
    validate<Schema extends StandardSchemaV1>(
      schema: Schema,
      options?: ValidationOptions,
    ): Promise<StandardSchemaV1.InferOutput<Schema>>
    validate(rules?: Record<string, Rules>, options?: ValidationOptions): Promise<Record<string, unknown>>
    /** Checks one field, such as `email` or `items.*.name`, and leaves the other messages as they are. */
    validateOnly(
      field: string,
      rules?: Record<string, Rules> | StandardSchemaV1,
      options?: ValidationOptions,
    ): Promise<Record<string, unknown>>
    /** Shows a message without ending the action. */
    addError(field: string, message: string): void
    /** Takes away the messages of these fields, or all messages. */
    resetValidation(...fields: string[]): void
  }
}

extendComponent({
  validate(rules?: Record<string, Rules> | StandardSchemaV1, options: ValidationOptions = {}) {
    return start(runOf(this), validating(runOf(this), rules, options))
  },
  validateOnly(field, rules, options = {}) {
    if (typeof field !== 'string') {
      const message = `validateOnly() takes one field's name, and was given ${describe(field)}. For several, pass their rules to validate().`
      throw new LiVueError('validation.subject', message)
    }
    return start(runOf(this), validating(runOf(this), rules, options, toPath(field)))
  },
  addError(field, message) {
    const { errors } = runOf(this)
    errors[field] = [...new Set(Object.hasOwn(errors, field) ? errors[field] : []).add(message)]
  },
  resetValidation(...fields) {
    const { errors } = runOf(this)
    for (const key of Object.keys(errors)) {
      if (fields.length === 0 || fields.some((field) => isWithin(toPath(key), toPath(field))))
        delete errors[key]
    }
  },
})

export function validation(app: App): void {
  app.steps.update.wrap(({ run, request: { dismissed } }, next) => {
    if (Array.isArray(dismissed)) for (const key of dismissed) delete run.errors[key]
    return next()
  })
  app.hooks.on('run:rendered', ({ run }) => checkAwaited(run))
}
