import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRowPath, moveErrors, pathMover } from '../../../../protocol/src/rows.js'
import { isRecord, mapValues, own, untag } from '../../../../protocol/src/values.js'
import type {} from '../../../../protocol/src/wire/validation.js'
import { LiVueError, describe } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { extendComponent } from '../../kernel/component.js'
import { runOf } from '../../kernel/run.js'
import type { Update } from '../../kernel/update.js'
import { checkAwaited, start } from './awaiting.js'
import type { Rules } from './checks.js'
import { liveChecksOf } from './attribute.js'
import { validateLive } from './live.js'
import { isWithin, toPath } from '../../support/paths.js'
import { validating, type ValidationOptions } from './validating.js'

export { Validate, type ValidateOptions } from './attribute.js'
export type { Messages } from './messages.js'
export type { Rules, ValidationOptions }

type Validated<Given> = Record<string, unknown> & {
  [Key in keyof Given as Key extends `${string}.${string}` ? never : Key]: Given[Key] extends StandardSchemaV1
    ? StandardSchemaV1.InferOutput<Given[Key]>
    : unknown
}

declare module '../../kernel/component.js' {
  interface Component {
    /** Checks every `@Validate` field, and gives those fields alone. A failure ends the action and fills `$errors`. */
    validate(): Promise<Partial<this>>
    validate<Schema extends StandardSchemaV1>(
      schema: Schema,
      options?: ValidationOptions,
    ): Promise<StandardSchemaV1.InferOutput<Schema>>
    /** What a schema checked has that schema's output type: `const { form } = await this.validate({ form: schema })`. */
    validate<Given extends Record<string, Rules>>(
      rules: Given,
      options?: ValidationOptions,
    ): Promise<Validated<Given>>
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

/** Brings the snapshot's messages in line with what the browser shows: it may have cleared some, and moved rows. */
function placeErrors({ run: { errors }, snapshot, request: { dismissed, rowErrors, diffs } }: Update): void {
  const isTold = isRecord(rowErrors)
  if (Array.isArray(dismissed))
    for (const key of dismissed) if (!isTold || !isRowPath(String(key))) delete errors[key]
  const keys = Object.keys(errors).filter(isRowPath)
  if (keys.length === 0) return
  if (!isTold) {
    const before = mapValues(snapshot.state, untag)
    return moveErrors(errors, keys, pathMover(before, { ...before, ...diffs }))
  }
  const withoutIndexes = (key: string): string => key.replace(/\.\d{1,9}(?=\.|$)/g, '.*')
  moveErrors(errors, keys, (key) => {
    const moved: unknown = own(rowErrors, key)
    return typeof moved === 'string' && withoutIndexes(moved) === withoutIndexes(key) ? moved : undefined
  })
}

export function validation(app: App): void {
  app.steps.update.wrap((update, next) => {
    if (update.run.previous?.errors) placeErrors(update)
    return next()
  })
  app.hooks.on(
    'run:written',
    ({ run, writes }) => liveChecksOf(run.definition).length > 0 && validateLive(run, writes),
  )
  app.hooks.on('run:rendered', ({ run }) => checkAwaited(run))
}
