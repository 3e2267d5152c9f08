import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord } from '../../../../core/src/shared/values.js'
import { LiVueError, ValidationError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { extendComponent, runOf, type FieldsOf } from '../../kernel/component.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import type { Run } from '../../kernel/run.js'
import { isPlainObject } from '../../kernel/state/types.js'
import {
  isSchema,
  parseTests,
  runChecks,
  type Check,
  type Messages,
  type Outcome,
  type Rules,
} from './check.js'
import { assemble, isWithin, readPath, expand, type Path } from './paths.js'
import type { ParsedRule } from './rule.js'
import { perform, type Steps } from './steps.js'

export interface ValidateOptions {
  /** One message for every rule, or one per rule's name. */
  message?: string | Messages
  /** What messages call the field. */
  as?: string
}

export interface ValidationOptions {
  messages?: Messages
  /** What to check in place of the component's fields, such as an action's arguments. */
  data?: object
}

declare module '../../kernel/component.js' {
  interface Component {
    /** Checks every `@Validate` field, and gives those fields alone. A failure ends the action and fills `$errors`. */
    validate(): Promise<Partial<FieldsOf<this>>>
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

const toPath = (text: string): Path => (text === '' ? [] : text.split('.'))

function checksFrom(rules: Rules | Record<string, Rules>): Check[] {
  const byPath = isPlainObject(rules) && !isSchema(rules) ? rules : { '': rules as Rules }
  return Object.entries(byPath).map(([path, rule]) => ({ pattern: toPath(path), tests: parseTests(rule) }))
}

// An attribute is made again for each request only if it has hooks, so this parses once.
class ValidateAttribute extends Attribute {
  override overrides = true
  readonly #checks: Check[]

  constructor(
    rules: Rules | Record<string, Rules>,
    readonly options: ValidateOptions = {},
  ) {
    super()
    this.#checks = checksFrom(rules)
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

/** The checks of a class's `@Validate` attributes, or of one field's. */
export function checksOf(definition: Definition, field?: string): Check[] {
  return definition.attributes(ValidateAttribute, field).flatMap(({ checks }) => checks)
}

/** The rules that strings give a field and its items. */
export function namedRulesOf(definition: Definition, field: string): ParsedRule[] {
  return checksOf(definition, field).flatMap(({ tests }) => tests.filter((test) => 'name' in test))
}

function checkSubjects(checks: Check[], data: object, only?: Path): void {
  const fail = (message: string): never => {
    throw new LiVueError('validation.subject', message)
  }
  if (checks.length === 0)
    fail('There is nothing to validate. Put @Validate on a field, or pass rules to validate().')
  for (const [field = '*'] of [...checks.map(({ pattern }) => pattern), only ?? []]) {
    if (field !== '*' && !(field in data))
      fail(
        `There is no field "${field}" to validate. Correct the name, or give the values: validate(rules, { data }).`,
      )
  }
}

/** Where rules name some of an object's keys, the other keys have no rule and are left out. */
function validated(checks: Check[], data: object, { values }: Outcome, only?: Path): Record<string, unknown> {
  const kept = values.map((entry) => {
    const { path, value, isParsed } = entry
    const hasInnerRules = checks.some(
      ({ pattern }) => pattern.length > path.length && isWithin(path, pattern.slice(0, path.length)),
    )
    const isContainer = Array.isArray(value) || isPlainObject(value)
    return hasInnerRules && isContainer && !isParsed ? { path, value: Array.isArray(value) ? [] : {} } : entry
  })
  const all = assemble(data, kept)
  return only
    ? assemble(
        all,
        expand(all, only).map((path) => ({ path, value: readPath(all, path) })),
      )
    : all
}

function* validating(
  run: Run,
  rules: Record<string, Rules> | StandardSchemaV1 | undefined,
  { messages, data }: ValidationOptions,
  only?: Path,
): Steps<Record<string, unknown>> {
  const checks = rules ? checksFrom(rules) : checksOf(run.definition)
  const fields = [...run.definition.fields.keys()]
  const state = (): object => Object.fromEntries(fields.map((field) => [field, run.get(field)]))
  const subject = data ?? (isSchema(rules) ? state() : run.component)
  if (!data) checkSubjects(checks, subject, only)
  const fallbacks = run.consult('messages')
  const outcome = yield* runChecks(checks, subject, {
    only,
    messages,
    fallbacks: isRecord(fallbacks) ? (fallbacks as Messages) : undefined,
  })

  for (const [key, shown] of Object.entries(run.errors)) {
    const path = toPath(key)
    if ((only && !isWithin(path, only)) || !checks.some(({ pattern }) => isWithin(path, pattern))) continue
    // The state holds an older value than the text that could not be converted.
    if (run.memo.rejected?.includes(path[0] ?? '')) outcome.errors[key] = shown
    else delete run.errors[key]
  }
  if (Object.keys(outcome.errors).length > 0) throw new ValidationError(outcome.errors)
  return validated(checks, subject, outcome, only)
}

const underWay = (): Set<Promise<unknown>> => new Set()

/** Throws at once where it can, so that a forgotten `await` does not let bad input through. */
function start<Result>(run: Run, steps: Steps<Result>): Promise<Result> {
  const result = perform(steps)
  if (!(result instanceof Promise)) return Promise.resolve(result)
  const pending = run.local(underWay).add(result)
  const forget = (): boolean => pending.delete(result)
  void result.then(forget, forget)
  return result
}

extendComponent({
  validate(rules?: Record<string, Rules> | StandardSchemaV1, options: ValidationOptions = {}) {
    return start(runOf(this), validating(runOf(this), rules, options))
  },
  validateOnly(field, rules, options = {}) {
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
  app.steps.call.wrap(async ({ run, method }, next) => {
    const result = await next()
    if (run.local(underWay).size > 0) {
      throw new LiVueError(
        'validation.unawaited',
        `${method}() ended before its validation did. Write \`await this.validate()\`.`,
      )
    }
    return result
  })
}
