import { LiVueError, messageOf } from '../../errors.js'

/** What a rule knows beside the value. */
export interface RuleContext {
  /** The full path of the value, such as `items.2.name`. */
  path: string
  /** The names of all the rules that stand with this one. */
  siblings: string[]
  /** Another field's value. Each `*` in its path stands for this value's own row. */
  other(path: string): unknown
  /** Whether no other row that a `*` matched has this value. */
  isUnique(value: unknown): boolean
}

export interface Rule {
  /** The names of its parameters, which are placeholders in messages. A last one that ends in `...` takes the rest. */
  params?: string[]
  /** Its parameters may be left out. */
  isOptional?: boolean
  /** It also runs on an empty value, and when it fails no later rule does. */
  isImplicit?: boolean
  /** Those of its parameters that name other fields. */
  fields?: (params: string[]) => string[]
  /** Throws for parameters that make no sense. Runs when the rule string is parsed. */
  checkParams?(params: string[]): void
  passes(value: unknown, params: string[], context: RuleContext): boolean | Promise<boolean>
  /** With `:attribute` and the names of the parameters. */
  message: string | ((value: unknown, context: RuleContext) => string)
}

export interface ParsedRule {
  name: string
  params: string[]
  rule: Rule
}

/** How `min`, `max`, `between` and `size` measure a kind of value, such as a file. */
export interface Measure {
  /** Gives nothing for a value of another kind. */
  sizeOf(value: unknown, context: RuleContext): number | undefined
  /** Completes "The name field must …", given a bound such as "at least :min". */
  phrase(bound: string): string
}

const rules = new Map<string, Rule>()
export const measures: Measure[] = []

/** Adds rules to those that a rule string may name. Call it when the module loads, as classes are checked when they are defined. */
export function defineRules(added: Record<string, Rule>): void {
  for (const [name, rule] of Object.entries(added)) rules.set(name, rule)
}

/** A later measure is asked before an earlier one. */
export function defineMeasure(measure: Measure): void {
  measures.unshift(measure)
}

/** A pattern may hold `|` and `,`, so it runs to its closing slash. */
const PIECE = /\s*(?:not_)?regex:\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*\s*(?=\||$)|[^|]+/gs

/** Double quotes keep a comma inside a parameter. */
const splitParams = (text: string): string[] =>
  text.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((param) => param.trim().replace(/^"(.*)"$/s, '$1'))

function parseRule(text: string): ParsedRule {
  const [, name = '', rest] = /^([^:]*)(?::(.*))?$/s.exec(text) ?? []
  const fail = (problem: string): never => {
    throw new LiVueError('validation.rule', `The rule "${text}" ${problem}`)
  }
  const rule =
    rules.get(name) ??
    fail(`is unknown. Use a function or a schema, or one of: ${[...rules.keys()].toSorted().join(', ')}.`)
  const params = !rest ? [] : name.endsWith('regex') ? [rest] : splitParams(rest)
  const names = rule.params ?? []
  const isTooFew = params.length < names.length && !rule.isOptional
  if (isTooFew || (params.length > names.length && !names.at(-1)?.endsWith('...'))) {
    const usage = names.map((param) => param.toUpperCase()).join()
    fail(`has the wrong number of parameters. Write "${name}${usage && `:${usage}`}".`)
  }
  try {
    rule.checkParams?.(params)
  } catch (error) {
    fail(`cannot be used: ${messageOf(error)}`)
  }
  return { name, params, rule }
}

/** Reads `required|min:3`. Throws for a rule that is unknown or has bad parameters. */
export function parseRules(text: string): ParsedRule[] {
  return (text.match(PIECE) ?? []).flatMap((piece) => (piece.trim() ? [parseRule(piece.trim())] : []))
}
