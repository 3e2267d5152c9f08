import { own } from '../../../../protocol/src/values.js'
import { LiVueError, messageOf } from '../../errors.js'
import type { ParsedRule } from './rule.js'
import { RULES } from './rules/index.js'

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
    own(RULES, name) ??
    fail(`is unknown. Use a function or a schema, or one of: ${Object.keys(RULES).toSorted().join(', ')}.`)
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
