import type { StandardSchemaV1 } from '@standard-schema/spec'
import { LiVueError, describe } from '../../errors.js'
import { isPlainObject } from '../../kernel/state/types.js'
import type { Messages } from './messages.js'
import { parseRules } from './parse-rules.js'
import { toPath, type Path } from '../../support/paths.js'
import type { ParsedRule } from './rule.js'

/** A rule of your own. It returns a message when the value is not valid. */
// oxlint-disable-next-line typescript/no-explicit-any -- only the application knows the field's type
export type RuleFunction = (value: any, path: string) => Verdict | Promise<Verdict>
type Verdict = string | false | null | undefined | void

/** A Laravel rule string, a Standard Schema, a function, or a list of these. */
export type Rules =
  string | StandardSchemaV1 | RuleFunction | readonly (string | StandardSchemaV1 | RuleFunction)[]

type Test = ParsedRule | { schema: StandardSchemaV1 } | { custom: RuleFunction }

/** The tests for the values at one path. */
export interface Check {
  pattern: Path
  tests: Test[]
  label?: string
  message?: string | Messages
}

export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'

function parseTests(rules: Rules): Test[] {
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

/** Reads rules for one value, or rules by path. */
export function checksFrom(rules: Rules | Record<string, Rules>): Check[] {
  const byPath = isPlainObject(rules) && !isSchema(rules) ? rules : { '': rules as Rules }
  return Object.entries(byPath).map(([path, rule]) => ({ pattern: toPath(path), tests: parseTests(rule) }))
}
