import { isIP } from 'node:net'
import { isRecord, isSame, toPlain } from '../../../../core/src/shared/values.js'
import { toDate, toNumber } from '../../kernel/state/convert.js'
import { isPlainObject } from '../../kernel/state/types.js'
import { defineMeasure, defineRules, measures, type Rule, type RuleContext } from './rule.js'

const must = (phrase: string): string => `The :attribute field must ${phrase}.`
const INVALID_CHOICE = 'The selected :attribute is invalid.'
const INVALID_FORMAT = 'The :attribute field format is invalid.'

function countOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length
  if (value instanceof Set || value instanceof Map) return value.size
  return isPlainObject(value) ? Object.keys(value).length : undefined
}

const isFilled = (value: unknown): boolean =>
  typeof value === 'string' ? value.trim() !== '' : value != null && countOf(value) !== 0

/** Text for a scalar. Anything else matches no pattern and no choice. */
const textOf = (value: unknown): string | undefined =>
  /^(string|number|bigint|boolean)$/.test(typeof value) ? String(value) : undefined

function numberOf(value: unknown): number | undefined {
  if (typeof value === 'string') return toNumber(value.trim())
  return typeof value === 'bigint' || Number.isFinite(value) ? Number(value) : undefined
}

const DAY = 86_400_000
const DAYS_AHEAD = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
])

function timeOf(value: unknown): number {
  return (value instanceof Date ? value : toDate(textOf(value) ?? ''))?.getTime() ?? NaN
}

function momentOf(param: string, context: RuleContext): number {
  const days = DAYS_AHEAD.get(param)
  if (days !== undefined) return (Math.floor(Date.now() / DAY) + days) * DAY
  return param === 'now' ? Date.now() : timeOf(toDate(param) ?? context.other(param))
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt()
    return true
  } catch {
    return false
  }
}

function toRegExp(literal: string): RegExp {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(literal) ?? []
  if (source === undefined) throw new Error('its pattern needs slashes, as in regex:/^[a-z]+$/i.')
  return new RegExp(source, flags)
}

function checkNumbers(params: string[]): void {
  if (params.some((param) => toNumber(param) === undefined)) throw new Error('it takes numbers.')
}

const simple = (phrase: string, passes: (value: unknown) => boolean): Rule => ({
  message: must(phrase),
  passes,
})

const textual = (phrase: string, passes: (text: string, params: string[]) => boolean): Rule => ({
  message: must(phrase),
  passes(value, params) {
    const text = textOf(value)
    return text !== undefined && passes(text, params)
  },
})

const matching = (phrase: string, pattern: RegExp): Rule => textual(phrase, (text) => pattern.test(text))

const regex = (isWanted: boolean): Rule => ({
  ...textual('', (text, [pattern = '']) => toRegExp(pattern).test(text) === isWanted),
  params: ['pattern'],
  checkParams: ([pattern = '']) => toRegExp(pattern),
  message: INVALID_FORMAT,
})

function measure(value: unknown, context: RuleContext): { size: number; phrase(bound: string): string } {
  for (const kind of measures) {
    const size = kind.sizeOf(value, context)
    if (size !== undefined) return { size, phrase: (bound) => kind.phrase(bound) }
  }
  return { size: NaN, phrase: (bound) => `be ${bound}` }
}

const sized = (
  params: string[],
  bound: string,
  fits: (size: number, ...bounds: number[]) => boolean,
): Rule => ({
  params,
  checkParams: checkNumbers,
  passes: (value, bounds, context) => fits(measure(value, context).size, ...bounds.map(Number)),
  message: (value, context) => must(measure(value, context).phrase(bound)),
})

/** Against a number, or the size of another field. */
const compared = (bound: string, fits: (size: number, other: number) => boolean): Rule => ({
  params: ['other'],
  passes: (value, [other = ''], context) =>
    fits(measure(value, context).size, toNumber(other) ?? measure(context.other(other), context).size),
  message: (value, context) => must(measure(value, context).phrase(`${bound} :other`)),
})

const dated = (phrase: string, fits: (time: number, other: number) => boolean): Rule => ({
  params: ['date'],
  passes: (value, [date = ''], context) => fits(timeOf(value), momentOf(date, context)),
  message: must(`be a date ${phrase} :date`),
})

const requiredWhen = (
  params: string[],
  when: string,
  applies: (params: string[], context: RuleContext) => boolean,
): Rule => ({
  params,
  isImplicit: true,
  passes: (value, given, context) => !applies(given, context) || isFilled(value),
  message: `The :attribute field is required${when}.`,
})

const holdsOneOf = ([other = '', ...values]: string[], context: RuleContext): boolean =>
  values.includes(textOf(context.other(other)) ?? 'null')

const isEqual = (a: unknown, b: unknown): boolean => isSame(toPlain(a), toPlain(b))
const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Set ? [...(value as unknown[])] : [value]

/** These change how the others run. */
const marker: Rule = { passes: () => true, message: '' }

defineMeasure({
  sizeOf: (value) => (typeof value === 'string' ? Array.from(value).length : undefined),
  phrase: (bound) => `be ${bound} characters`,
})
defineMeasure({ sizeOf: countOf, phrase: (bound) => `have ${bound} items` })
defineMeasure({
  sizeOf(value, { siblings }) {
    if (typeof value !== 'string') return numberOf(value)
    return siblings.some((name) => /^(numeric|integer|decimal)$/.test(name))
      ? (numberOf(value) ?? NaN)
      : undefined
  },
  phrase: (bound) => `be ${bound}`,
})

defineRules({
  bail: marker,
  nullable: marker,
  sometimes: marker,

  required: requiredWhen([], '', () => true),
  required_if: requiredWhen(['other', 'value...'], ' when :other is :value', holdsOneOf),
  required_unless: requiredWhen(
    ['other', 'values...'],
    ' unless :other is :values',
    (params, context) => !holdsOneOf(params, context),
  ),
  required_with: requiredWhen(['other...'], ' when :other is given', (fields, context) =>
    fields.some((field) => isFilled(context.other(field))),
  ),
  required_without: requiredWhen(['other...'], ' when :other is not given', (fields, context) =>
    fields.some((field) => !isFilled(context.other(field))),
  ),
  filled: { ...simple('have a value', (value) => value === undefined || isFilled(value)), isImplicit: true },
  present: { ...simple('be present', (value) => value !== undefined), isImplicit: true },
  prohibited: { ...simple('be empty', (value) => !isFilled(value)), isImplicit: true },
  accepted: { ...matching('be accepted', /^(true|1|yes|on)$/), isImplicit: true },
  declined: { ...matching('be declined', /^(false|0|no|off)$/), isImplicit: true },

  string: simple('be a string', (value) => typeof value === 'string'),
  numeric: simple('be a number', (value) => numberOf(value) !== undefined),
  integer: matching('be an integer', /^\s*[+-]?\d+\s*$/),
  boolean: simple('be true or false', (value) => [true, false, 0, 1, '0', '1'].includes(value as string)),
  array: simple('be an array', (value) => countOf(value) !== undefined),
  list: simple('be a list', (value) => Array.isArray(value)),
  date: simple('be a valid date', (value) => !Number.isNaN(timeOf(value))),

  email: textual(
    'be a valid email address',
    (text) =>
      text.length <= 254 && /^[^\s@<>(),;:"\\]+@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u.test(text),
  ),
  url: {
    ...textual(
      'be a valid URL',
      (text, schemes) =>
        /^[a-z][\w+.-]*:\/\/\S+$/i.test(text) &&
        URL.canParse(text) &&
        (schemes.length > 0 ? schemes : ['http', 'https']).includes(new URL(text).protocol.slice(0, -1)),
    ),
    params: ['schemes...'],
    isOptional: true,
  },
  uuid: matching('be a valid UUID', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  ip: textual('be a valid IP address', (text) => isIP(text) !== 0),
  json: textual('be valid JSON', (text) => succeeds(() => JSON.parse(text))),
  timezone: textual('be a valid time zone', (timeZone) =>
    succeeds(() => Intl.DateTimeFormat('en', { timeZone })),
  ),
  hex_color: matching('be a hexadecimal colour', /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i),
  alpha: matching('only contain letters', /^[\p{L}\p{M}]+$/u),
  alpha_num: matching('only contain letters and numbers', /^[\p{L}\p{M}\p{N}]+$/u),
  alpha_dash: matching('only contain letters, numbers, dashes and underscores', /^[\p{L}\p{M}\p{N}_-]+$/u),
  lowercase: textual('be lowercase', (text) => text === text.toLowerCase()),
  uppercase: textual('be uppercase', (text) => text === text.toUpperCase()),
  starts_with: {
    ...textual('start with one of: :values', (text, starts) =>
      starts.some((start) => text.startsWith(start)),
    ),
    params: ['values...'],
  },
  ends_with: {
    ...textual('end with one of: :values', (text, ends) => ends.some((end) => text.endsWith(end))),
    params: ['values...'],
  },
  regex: regex(true),
  not_regex: regex(false),

  digits: {
    ...textual('be :digits digits', (text, [digits]) => /^\d+$/.test(text) && text.length === Number(digits)),
    params: ['digits'],
    checkParams: checkNumbers,
  },
  digits_between: {
    ...textual(
      'be between :min and :max digits',
      (text, [min, max]) => /^\d+$/.test(text) && text.length >= Number(min) && text.length <= Number(max),
    ),
    params: ['min', 'max'],
    checkParams: checkNumbers,
  },
  decimal: {
    ...textual('have :places decimal places', (text, [min, max = min]) => {
      const places =
        /^[+-]?\d+(?:\.(\d+))?$/.exec(text.trim())?.[1]?.length ?? (/^[+-]?\d+$/.test(text) ? 0 : NaN)
      return places >= Number(min) && places <= Number(max)
    }),
    params: ['places...'],
    checkParams: checkNumbers,
  },
  multiple_of: {
    params: ['value'],
    checkParams: checkNumbers,
    message: must('be a multiple of :value'),
    passes(value, [step]) {
      // 0.3 / 0.1 is not quite 3.
      const times = (numberOf(value) ?? NaN) / Number(step)
      return Math.abs(times - Math.round(times)) < 1e-9
    },
  },

  min: sized(['min'], 'at least :min', (size, min = NaN) => size >= min),
  max: sized(['max'], 'at most :max', (size, max = NaN) => size <= max),
  size: sized(['size'], ':size', (size, exact) => size === exact),
  between: sized(
    ['min', 'max'],
    'between :min and :max',
    (size, min = NaN, max = NaN) => size >= min && size <= max,
  ),
  gt: compared('more than', (size, other) => size > other),
  gte: compared('at least', (size, other) => size >= other),
  lt: compared('less than', (size, other) => size < other),
  lte: compared('at most', (size, other) => size <= other),

  after: dated('after', (time, other) => time > other),
  after_or_equal: dated('on or after', (time, other) => time >= other),
  before: dated('before', (time, other) => time < other),
  before_or_equal: dated('on or before', (time, other) => time <= other),

  in: {
    params: ['values...'],
    message: INVALID_CHOICE,
    passes: (value, choices) =>
      itemsOf(value).every((item) => choices.some((choice) => choice === textOf(item))),
  },
  not_in: {
    params: ['values...'],
    message: INVALID_CHOICE,
    passes: (value, choices) =>
      itemsOf(value).every((item) => !isRecord(item) && !choices.includes(String(item))),
  },
  same: {
    params: ['other'],
    message: must('match :other'),
    passes: (value, [other = ''], context) => isEqual(value, context.other(other)),
  },
  different: {
    params: ['other'],
    message: must('differ from :other'),
    passes: (value, [other = ''], context) => !isEqual(value, context.other(other)),
  },
  confirmed: {
    params: ['other'],
    isOptional: true,
    message: 'The :attribute field confirmation does not match.',
    passes: (value, [other], context) =>
      isEqual(
        value,
        context.other(other ?? `${context.path}Confirmation`) ??
          context.other(`${context.path}_confirmation`),
      ),
  },
  distinct: {
    message: 'The :attribute field has a duplicate value.',
    passes: (value, _, context) => context.isUnique(value),
  },
})
