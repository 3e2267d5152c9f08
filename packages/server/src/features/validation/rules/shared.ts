import { toNumber } from '../../../../../protocol/src/typed-text.js'
import { mapValues } from '../../../../../protocol/src/values.js'
import { isPlainObject } from '../../../kernel/state/types.js'
import type { Rule } from '../rule.js'

export const must = (phrase: string): string => `The :attribute field must ${phrase}.`

/** How many items a list, set, map or object has. */
export function countOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length
  if (value instanceof Set || value instanceof Map) return value.size
  return isPlainObject(value) ? Object.keys(value).length : undefined
}

/** Text for a scalar. Anything else matches no pattern and no choice. */
export const textOf = (value: unknown): string | undefined =>
  /^(string|number|bigint|boolean)$/.test(typeof value) ? String(value) : undefined

export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'string') return toNumber(value)
  return typeof value === 'bigint' || Number.isFinite(value) ? Number(value) : undefined
}

export function checkNumbers(params: string[]): void {
  if (params.some((param) => toNumber(param) === undefined)) throw new Error('it takes numbers.')
}

export const simple = (phrase: string, passes: (value: unknown) => boolean): Rule => ({
  message: must(phrase),
  passes,
})

export const textual = (phrase: string, passes: (text: string, params: string[]) => boolean): Rule => ({
  message: must(phrase),
  passes(value, params) {
    const text = textOf(value)
    return text !== undefined && passes(text, params)
  },
})

/** Gives each of these rules the same way of tidying text. */
export const tidied = (tidy: Rule['tidy'], rules: Record<string, Rule>): Record<string, Rule> =>
  mapValues(rules, (rule) => ({ ...rule, tidy })) as Record<string, Rule>

export const matching = (phrase: string, pattern: RegExp): Rule =>
  textual(phrase, (text) => pattern.test(text))
