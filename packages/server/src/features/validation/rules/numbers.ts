import type { Rule } from '../rule.js'
import { checkNumbers, matching, must, numberOf, simple, textual } from './shared.js'

const digits = (
  params: string[],
  bound: string,
  fits: (count: number, ...bounds: number[]) => boolean,
): Rule => ({
  ...textual(
    `be ${bound} digits`,
    (text, bounds) => /^\d+$/.test(text) && fits(text.length, ...bounds.map(Number)),
  ),
  params,
  checkParams: checkNumbers,
})

export const numberRules: Record<string, Rule> = {
  numeric: simple('be a number', (value) => numberOf(value) !== undefined),
  integer: matching('be an integer', /^\s*[+-]?\d+\s*$/),
  digits: digits(['digits'], ':digits', (count, exact) => count === exact),
  min_digits: digits(['min'], 'at least :min', (count, min = NaN) => count >= min),
  max_digits: digits(['max'], 'at most :max', (count, max = NaN) => count <= max),
  digits_between: digits(
    ['min', 'max'],
    'between :min and :max',
    (count, min = NaN, max = NaN) => count >= min && count <= max,
  ),
  decimal: {
    ...textual('have :places decimal places', (text, [min, max = min]) => {
      const [whole, fraction = ''] = /^[+-]?(?:\d+|\d*\.(\d+))$/.exec(text.trim()) ?? []
      return whole !== undefined && fraction.length >= Number(min) && fraction.length <= Number(max)
    }),
    params: ['places...'],
    checkParams: checkNumbers,
  },
  multiple_of: {
    params: ['value'],
    checkParams: checkNumbers,
    message: must('be a multiple of :value'),
    passes(value, [step]) {
      // 0.3 / 0.1 is not quite 3, and the error grows with the quotient.
      const times = (numberOf(value) ?? NaN) / Number(step)
      return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON
    },
  },
}
