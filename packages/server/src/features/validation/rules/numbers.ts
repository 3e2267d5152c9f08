import { tidyDigits, tidyNumber } from '../../../../../protocol/src/typed-text.js'
import { readingsOf } from '../../../kernel/state/convert.js'
import type { Rule } from '../rule.js'
import { checkNumbers, must, numberOf, textOf, textual } from './shared.js'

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
  tidy: tidyDigits,
  checkParams: checkNumbers,
})

/** Text may be a 64-bit id, as in PHP. A number beyond the safe range has already lost digits. */
function isInteger(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'bigint' || Number.isSafeInteger(value)
  const [, sign = '', digits] = /^\s*([+-]?)0*(0|[1-9]\d{0,18})\s*$/.exec(value) ?? []
  return digits !== undefined && BigInt.asIntN(64, BigInt(sign + digits)) === BigInt(sign + digits)
}

export const numberRules: Record<string, Rule> = {
  numeric: {
    tidy: tidyNumber,
    passes: (value) => numberOf(value) !== undefined,
    message: (value) => must(`be a number${readingsOf(textOf(value) ?? '')}`),
  },
  integer: { tidy: tidyNumber, passes: isInteger, message: must('be an integer') },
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
    tidy: tidyNumber,
    checkParams: checkNumbers,
  },
  multiple_of: {
    params: ['value'],
    tidy: tidyNumber,
    checkParams: checkNumbers,
    message: must('be a multiple of :value'),
    passes(value, [step]) {
      // 0.3 / 0.1 is not quite 3, and the error grows with the quotient.
      const times = (numberOf(value) ?? NaN) / Number(step)
      return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON
    },
  },
}
