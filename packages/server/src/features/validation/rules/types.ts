import type { Rule } from '../rule.js'
import { countOf, simple } from './shared.js'

export const typeRules: Record<string, Rule> = {
  string: simple('be a string', (value) => typeof value === 'string'),
  boolean: simple('be true or false', (value) => [true, false, 0, 1, '0', '1'].includes(value as string)),
  array: simple('be an array', (value) => countOf(value) !== undefined),
  list: simple('be a list', (value) => Array.isArray(value)),
}
