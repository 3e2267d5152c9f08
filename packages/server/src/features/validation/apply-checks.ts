import { isRecord, own, toPlain } from '../../../../protocol/src/values.js'
import type { ErrorBag } from '../../../../protocol/src/wire.js'
import { LiVueError, describe } from '../../errors.js'
import { labelOf } from '../../kernel/state/convert.js'
import type { Check } from './checks.js'
import { fillMessage, findMessage, inSingular, placeholdersOf, type Messages } from './messages.js'
import { expand, isWithin, readPath, type Path, type Listed } from '../../support/paths.js'
import type { RuleContext } from './rule.js'
import { countOf } from './rules/shared.js'
import { wait, type Steps } from './steps.js'
import { tidierFor } from './tidy.js'

export interface Outcome {
  errors: ErrorBag
  /** The failures so far. Checking stops once they pass `maxMessages`. */
  failures: number
  /** Each value that was checked, as its schema gave it back. */
  values: { path: Path; value: unknown; isParsed: boolean }[]
}

export interface Checking {
  /** Checks only what is at or under this path. */
  only?: Path
  /** Checks only these paths, and nothing under them. The set must hold their ancestors too. */
  exactly?: Set<string>
  /** These come before a check's own message, and `fallbacks` after it. */
  messages?: Messages
  fallbacks?: Messages
  maxMessages?: number
}

function checkVerdict(verdict: unknown, path: string): string {
  if (typeof verdict === 'string') return verdict
  throw new LiVueError(
    'validation.rule',
    `The rule function of "${path}" returned ${describe(verdict)}. Return a message for a bad value, and nothing for a good one.`,
  )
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
    if (options.exactly?.has(at.join('.')) === false) return
    if (++outcome.failures > (options.maxMessages ?? Infinity) + 1) return
    const key = at.join('.')
    const attribute = (at.length === path.length && check.label) || labelOf(key)
    const custom = findMessage([options.messages, check.message, options.fallbacks], at, rule)
    // A schema's or a function's message may quote user text, so no `:placeholders` are filled in it.
    let message = standard
    if (custom !== undefined) message = fillMessage(custom, attribute, placeholders)
    else if (placeholders) message = inSingular(fillMessage(standard, attribute, placeholders))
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
      // A rule function may query a database and rely on the earlier rules, so it runs only on a filled value that
      // passed them.
      const verdict = failures > 0 || isEmpty ? undefined : yield* wait(test.custom(value, context.path))
      if (verdict) fail(path, 'custom', checkVerdict(verdict, context.path))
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

/** The most items that a check's `max`, `size` and `between` rules allow. */
function mostItems({ tests }: Check): number {
  const bounds = tests.map((test) =>
    'name' in test && /^(max|size|between)$/.test(test.name) ? Number(test.params.at(-1)) : Infinity,
  )
  return Math.min(...bounds)
}

/** The paths of lists that will fail for having too many items. Their items are not checked. */
function overlongLists(checks: Check[], data: object, only?: Path): Set<string> {
  const overlong = new Set<string>()
  const listed: Listed = new Map()
  for (const check of checks) {
    const most = mostItems(check)
    for (const path of most < Infinity ? expand(data, check.pattern) : []) {
      const isChecked = !only || isWithin(path, only)
      if (isChecked && (countOf(readPath(data, path, listed)) ?? 0) > most) overlong.add(path.join('.'))
    }
  }
  return overlong
}

/** Runs checks on the data. It needs to wait only if one of their rules is async. */
export function* applyChecks(checks: Check[], data: object, options: Checking = {}): Steps<Outcome> {
  const outcome: Outcome = { errors: {}, failures: 0, values: [] }
  const { only, maxMessages = Infinity } = options
  const listed: Listed = new Map()
  const overlong = overlongLists(checks, data, only)
  for (const check of checks) {
    const { pattern, tests } = check
    const siblings = tests.flatMap((test) => ('name' in test ? [test.name] : []))
    const paths = expand(data, pattern, (list) => !overlong.has(list.join('.')))
    const derived = new Map<unknown, Map<unknown, unknown>>()
    const tidy = tidierFor(check, pattern)
    const tidied = new Map<unknown, unknown>()
    const counts = new Map<string, number>()
    for (const path of siblings.includes('distinct') ? paths : []) {
      const identity = identityOf(tidy(readPath(data, path, listed)))
      counts.set(identity, (counts.get(identity) ?? 0) + 1)
    }
    // A schema on a parent also validates the paths inside it.
    const inner = { ...check, tests: tests.filter((test) => 'schema' in test) }
    for (const path of paths) {
      if (outcome.failures > maxMessages) return outcome
      if (options.exactly?.has(path.join('.')) === false) continue
      const isInside = !only || isWithin(path, only)
      if (!isInside && !(inner.tests.length > 0 && isWithin(path, only.slice(0, path.length)))) continue
      const rows = path.filter((_, index) => pattern[index] === '*')
      const context: RuleContext = {
        path: path.join('.'),
        siblings,
        other(other) {
          const keys = [...rows]
          const at = other.split('.').map((key) => (key === '*' ? (keys.shift() ?? key) : key))
          // Tidied in the same way, so that a confirmation matches when the same text was typed twice.
          const value = readPath(data, at, listed)
          if (!tidied.has(value)) tidied.set(value, tidy(value))
          return tidied.get(value)
        },
        fromOther<Result>(other: string, derive: (value: unknown, context: RuleContext) => Result) {
          const value = context.other(other)
          const results = derived.get(derive) ?? new Map<unknown, unknown>()
          if (!results.has(value)) derived.set(derive, results.set(value, derive(value, context)))
          return results.get(value) as Result
        },
        isUnique: (value) => (counts.get(identityOf(value)) ?? 0) < 2,
      }
      yield* checkValue(
        isInside ? check : inner,
        path,
        tidy(readPath(data, path, listed)),
        context,
        options,
        outcome,
      )
    }
  }
  return outcome
}
