import { toDate } from '../../../kernel/state/convert.js'
import type { Rule } from '../rule.js'
import { must, simple, textOf } from './shared.js'

const DAY = 86_400_000
const DAYS_AHEAD = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
])

const timeOf = (value: unknown): number =>
  (value instanceof Date ? value : toDate(textOf(value) ?? ''))?.getTime() ?? NaN

/** Gives nothing for a parameter that names a field. Days begin at midnight UTC, as dates without an offset do. */
function momentOf(param: string): number | undefined {
  const days = DAYS_AHEAD.get(param)
  if (days !== undefined) return (Math.floor(Date.now() / DAY) + days) * DAY
  return param === 'now' ? Date.now() : toDate(param)?.getTime()
}

const dated = (phrase: string, fits: (time: number, other: number) => boolean): Rule => ({
  params: ['date'],
  fields: (params) => params.filter((param) => momentOf(param) === undefined),
  passes: (value, [date = ''], context) => fits(timeOf(value), momentOf(date) ?? timeOf(context.other(date))),
  message: must(`be a date ${phrase} :date`),
})

export const dateRules: Record<string, Rule> = {
  date: simple('be a valid date', (value) => !Number.isNaN(timeOf(value))),
  date_equals: dated('equal to', (time, other) => time === other),
  after: dated('after', (time, other) => time > other),
  after_or_equal: dated('on or after', (time, other) => time >= other),
  before: dated('before', (time, other) => time < other),
  before_or_equal: dated('on or before', (time, other) => time <= other),
}
