import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord, own, toPlain } from '../../../../core/src/shared/values.js'
import type { ErrorBag } from '../../../../core/src/shared/wire.js'
import { LiVueError, describe } from '../../errors.js'
import { labelOf } from '../../kernel/state/convert.js'
import './built-in-rules.js'
import { expand, isWithin, readPath, type Path } from './paths.js'
import { parseRules, type ParsedRule, type RuleContext } from './rule.js'
import { wait, type Steps } from './steps.js'

/** A rule of your own. It returns a message when the value is not valid. */
// oxlint-disable-next-line typescript/no-explicit-any -- only the application knows the field's type
export type RuleFunction = (value: any, path: string) => Verdict | Promise<Verdict>
type Verdict = string | false | null | undefined | void

/** A Laravel rule string, a Standard Schema, a function, or a list of these. */
export type Rules = string | StandardSchemaV1 | RuleFunction | (string | StandardSchemaV1 | RuleFunction)[]

/** By `field.rule`, `field` or `rule`. A field's path may hold `*`. */
export type Messages = Record<string, string>

type Test = ParsedRule | { schema: StandardSchemaV1 } | { custom: RuleFunction }

/** The tests for the values at one path. */
export interface Check {
  pattern: Path
  tests: Test[]
  label?: string
  message?: string | Messages
}

export interface Outcome {
  errors: ErrorBag
  /** Each value that was checked, as its schema gave it back. */
  values: { path: Path; value: unknown; isParsed: boolean }[]
}

export interface Checking {
  /** Checks only what is at or under this path. */
  only?: Path
  /** These come before a check's own message, and `fallbacks` after it. */
  messages?: Messages
  fallbacks?: Messages
}

export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'

export function parseTests(rules: Rules): Test[] {
  return [rules].flat().flatMap((rule): Test[] => {
    if (typeof rule === 'string') return parseRules(rule)
    // Some schemas are functions too.
    if (isSchema(rule)) return [{ schema: rule }]
    if (typeof rule === 'function') return [{ custom: rule }]
    throw new LiVueError(
      'validation.rule',
      `A rule is ${describe(rule)}. Give a string such as 'required|min:3', a Standard Schema or a function.`,
    )
  })
}

function customMessage(check: Check, path: Path, rule: string, options: Checking): string | undefined {
  const lookUp = (messages: Messages = {}): string | undefined => {
    for (const wanted of [[...path, rule], path]) {
      const key = Object.keys(messages).find((candidate) => {
        const pattern = candidate.split('.')
        return pattern.length === wanted.length && isWithin(wanted, pattern)
      })
      if (key !== undefined) return messages[key]
    }
    return own(messages, rule)
  }
  const { message } = check
  return (
    lookUp(options.messages) ??
    (typeof message === 'string' ? message : lookUp(message)) ??
    lookUp(options.fallbacks)
  )
}

function placeholdersOf({ rule, params }: ParsedRule): Record<string, string> {
  const entries = (rule.params ?? []).map((declared, index) => {
    const name = declared.replace('...', '')
    const given = name === declared ? params.slice(index, index + 1) : params.slice(index)
    const namesField = (param: string): boolean => /^(other|date)$/.test(name) && /^[a-z]/i.test(param)
    const shown = given.map((param) => (namesField(param) ? labelOf(param) : param))
    return [name, shown.join(name === 'places' ? '-' : ', ')]
  })
  return Object.fromEntries(entries) as Record<string, string>
}

function* checkValue(
  check: Check,
  path: Path,
  given: unknown,
  context: RuleContext,
  options: Checking,
  outcome: Outcome,
): Steps<void> {
  const has = (name: string): boolean => context.siblings.includes(name)
  if (given === undefined && has('sometimes')) return
  let value = given
  let isParsed = false
  let failures = 0
  const fail = (at: Path, rule: string, standard: string, placeholders?: Record<string, string>): void => {
    if (options.only && !isWithin(at, options.only)) return
    failures++
    const key = at.join('.')
    const attribute = (at.length === path.length && check.label) || labelOf(key)
    const words = {
      attribute,
      Attribute: attribute.charAt(0).toUpperCase() + attribute.slice(1),
      ...placeholders,
    }
    const custom = customMessage(check, at, rule, options)
    // A schema's or a function's own message may quote the user, so it is no template.
    const message =
      custom === undefined && !placeholders
        ? standard
        : (custom ?? standard).replace(/:([a-z]+)/gi, (whole, name: string) => own(words, name) ?? whole)
    outcome.errors[key] = [...new Set(own(outcome.errors, key)).add(message)]
  }

  for (const test of check.tests) {
    if (failures > 0 && has('bail')) break
    const isEmpty = value === undefined || value === '' || (value === null && has('nullable'))
    if ('schema' in test) {
      const result = yield* wait(test.schema['~standard'].validate(value))
      if (!result.issues) [value, isParsed] = [result.value, true]
      for (const issue of result.issues ?? []) {
        const keys = (issue.path ?? []).map((step) => String(isRecord(step) ? step.key : step))
        fail([...path, ...keys], 'schema', issue.message)
      }
    } else if ('custom' in test) {
      // It may ask a database, and may rely on the rules before it.
      const message = failures > 0 || isEmpty ? undefined : yield* wait(test.custom(value, context.path))
      if (message) fail(path, 'custom', message)
    } else if (test.rule.isImplicit || !isEmpty) {
      const { name, rule, params } = test
      if (yield* wait(rule.passes(value, params, context))) continue
      const standard = typeof rule.message === 'string' ? rule.message : rule.message(value, context)
      fail(path, name, standard, placeholdersOf(test))
      if (rule.isImplicit) break
    }
  }
  outcome.values.push({ path, value, isParsed })
}

const identityOf = (value: unknown): string => JSON.stringify(toPlain(value))

/** Runs checks on the data. It needs to wait only if one of their rules is async. */
export function* runChecks(checks: Check[], data: object, options: Checking = {}): Steps<Outcome> {
  const outcome: Outcome = { errors: {}, values: [] }
  const { only } = options
  for (const check of checks) {
    const { pattern, tests } = check
    const siblings = tests.flatMap((test) => ('name' in test ? [test.name] : []))
    const paths = expand(data, pattern)
    const counts = new Map<string, number>()
    for (const path of siblings.includes('distinct') ? paths : []) {
      const identity = identityOf(readPath(data, path))
      counts.set(identity, (counts.get(identity) ?? 0) + 1)
    }
    // A schema on a parent also speaks for what is inside it.
    const inner = { ...check, tests: tests.filter((test) => 'schema' in test) }
    for (const path of paths) {
      const isInside = !only || isWithin(path, only)
      if (!isInside && !(inner.tests.length > 0 && isWithin(path, only.slice(0, path.length)))) continue
      const rows = path.filter((_, index) => pattern[index] === '*')
      const context: RuleContext = {
        path: path.join('.'),
        siblings,
        other(other) {
          const keys = [...rows]
          return readPath(
            data,
            other.split('.').map((key) => (key === '*' ? (keys.shift() ?? key) : key)),
          )
        },
        isUnique: (value) => (counts.get(identityOf(value)) ?? 0) < 2,
      }
      yield* checkValue(isInside ? check : inner, path, readPath(data, path), context, options, outcome)
    }
  }
  return outcome
}
