import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError, ValidationError } from '../../errors.js'
import { checkOptions } from '../../kernel/check-options.js'
import { capMessages } from '../../kernel/limits.js'
import type { Run } from '../../kernel/run.js'
import { isPlainObject } from '../../kernel/state/types.js'
import { checksOf } from './attribute.js'
import { checksFrom, isSchema, type Check, type Rules } from './checks.js'
import type { Messages } from './messages.js'
import { assemble, expand, isWithin, readPath, toPath, type Path } from '../../support/paths.js'
import { applyChecks, type Outcome } from './apply-checks.js'
import { wait, type Steps } from './steps.js'

export interface ValidationOptions {
  messages?: Messages
  /** What to check in place of the component's fields, such as an action's arguments. */
  data?: object
}

/** A misspelt name would otherwise read as an empty field, and `required_if` would never apply. */
function checkNames(checks: Check[], data: object, only: Path = []): void {
  const fail = (message: string): never => {
    throw new LiVueError('validation.subject', message)
  }
  if (checks.length === 0)
    fail('There is nothing to validate. Put @Validate on a field, or pass rules to validate().')
  for (const [field = '*'] of [...checks.map(({ pattern }) => pattern), only]) {
    if (field !== '*' && !(field in data))
      fail(
        `There is no field "${field}" to validate. Correct the name, or give the values: validate(rules, { data }).`,
      )
  }
  for (const test of checks.flatMap(({ tests }) => tests)) {
    if (!('rule' in test)) continue
    const stray = test.rule.fields?.(test.params).find((other) => !((toPath(other)[0] ?? '') in data))
    if (stray !== undefined)
      fail(`The rule "${test.name}" names "${stray}", which is no field. Give the whole path of one.`)
  }
}

/** Given values may lack an optional field, so there a field also counts if it has rules. */
function checkGivenNames(checks: Check[], data: object): void {
  const isField = ([field = '']: Path): boolean =>
    field === '*' || field in data || checks.some(({ pattern }) => pattern[0] === field)
  for (const test of checks.flatMap(({ tests }) => tests)) {
    if (!('rule' in test) || !test.rule.needsFields) continue
    const stray = test.rule.fields?.(test.params).find((other) => !isField(toPath(other)))
    if (stray !== undefined)
      throw new LiVueError(
        'validation.subject',
        `The rule "${test.name}" names "${stray}", which is neither a date nor a field. Correct it, or give that field a rule.`,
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

/** Checks the component, brings its messages up to date, and gives the values that have rules. */
export function* validating(
  run: Run,
  rules: Record<string, Rules> | StandardSchemaV1 | undefined,
  options: ValidationOptions,
  only?: Path,
): Steps<Record<string, unknown>> {
  const { messages, data } = checkOptions(only ? 'validateOnly()' : 'validate()', options, [
    'messages',
    'data',
  ])
  const checks = rules ? checksFrom(rules) : checksOf(run.definition)
  const fields = [...run.definition.fields.keys()]
  const state = (): object => Object.fromEntries(fields.map((field) => [field, run.get(field)]))
  const subject = data ?? (isSchema(rules) ? state() : run.component)
  if (data) checkGivenNames(checks, data)
  else checkNames(checks, subject, only)
  const fallbacks = yield* wait(run.consult('messages'))
  const outcome = yield* applyChecks(checks, subject, {
    only,
    messages,
    maxMessages: run.app.limits.messages,
    fallbacks: isRecord(fallbacks) ? (fallbacks as Messages) : undefined,
  })

  for (const [key, shown] of Object.entries(run.errors)) {
    const path = toPath(key)
    const [field = ''] = path
    // A message whose key is not a field can never be checked again, so any full validation clears it.
    const isChecked =
      checks.some(({ pattern }) => isWithin(path, pattern)) || (!only && !data && !fields.includes(field))
    if (!isChecked || (only && !isWithin(path, only))) continue
    // Keeps a conversion error: the rules judged the field's old value, and not the text that the user sees.
    if (run.memo.rejected?.includes(field)) outcome.errors[key] = shown
    else delete run.errors[key]
  }
  if (Object.keys(outcome.errors).length > 0)
    throw new ValidationError(capMessages(outcome.errors, run.app.limits.messages))
  return validated(checks, subject, outcome, only)
}
