import { tidyDigits } from '../../../../../protocol/src/typed-text.js'
import { toDate } from '../../../kernel/state/convert.js'
import type { Rule } from '../rule.js'
import { momentOf } from './moments.js'
import { must, simple, textOf } from './shared.js'

const FIELD_PATH = /^[\p{L}_$*][\p{L}\p{M}\p{N}_$*.-]*$|^\d+(\.[\p{L}_$*][\p{L}\p{N}_$*]*)+$/u

const timeOf = (value: unknown): number =>
  (value instanceof Date ? value : toDate(textOf(value) ?? ''))?.getTime() ?? NaN

function checkDate([param = '']: string[]): void {
  if (momentOf(param) === undefined && !FIELD_PATH.test(param))
    throw new Error(
      'it takes a date such as 2030-05-06, a relative one such as "today" or "-18 years", or a field.',
    )
}

const dated = (phrase: string, fits: (time: number, other: number) => boolean): Rule => ({
  params: ['date'],
  checkParams: checkDate,
  needsFields: true,
  tidy: tidyDigits,
  fields: (params) => params.filter((param) => momentOf(param) === undefined),
  passes: (value, [date = ''], context) => fits(timeOf(value), momentOf(date) ?? timeOf(context.other(date))),
  message: must(`be a date ${phrase} :date`),
})

export const dateRules: Record<string, Rule> = {
  date: { ...simple('be a valid date', (value) => !Number.isNaN(timeOf(value))), tidy: tidyDigits },
  date_equals: dated('equal to', (time, other) => time === other),
  after: dated('after', (time, other) => time > other),
  after_or_equal: dated('on or after', (time, other) => time >= other),
  before: dated('before', (time, other) => time < other),
  before_or_equal: dated('on or before', (time, other) => time <= other),
}
