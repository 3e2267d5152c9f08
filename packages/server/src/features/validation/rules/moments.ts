import { toDate } from '../../../kernel/state/convert.js'

// The relative dates of PHP's `strtotime` that rules use. Days begin at midnight UTC, as dates without an offset do.

const DAY = 86_400_000
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']
const DAYS_AHEAD: Record<string, number> = { yesterday: -1, today: 0, midnight: 0, tomorrow: 1 }
const STEPS: Record<string, number> = { last: -1, previous: -1, this: 0, next: 1 }
const LENGTHS: Record<string, number> = {
  sec: 1000,
  second: 1000,
  min: 60_000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  fortnight: 14 * DAY,
}

const STEP = Object.keys(STEPS).join('|')
const PHRASE = new RegExp(
  `\\s*(?:(?<edge>first|last) day of|(?<day>now|${Object.keys(DAYS_AHEAD).join('|')})` +
    `|(?<count>[+-]?\\s*\\d+|${STEP})\\s*(?<unit>${Object.keys(LENGTHS).join('|')}|month|year)s?` +
    `|(?<step>${STEP}) (?<weekday>${WEEKDAYS.join('|')})|(?<ago>ago$))(?![a-z])`,
  'gy',
)

const midnightOf = (time: number): number => Math.floor(time / DAY) * DAY

function daysTo(weekday: string, step: string, time: number): number {
  const ahead = (WEEKDAYS.indexOf(weekday) - new Date(time).getUTCDay() + 7) % 7
  return step === 'this' ? ahead : step === 'next' ? ahead || 7 : ahead - 7
}

/** The time that text such as `2030-05-06`, `today` or `-18 years` names, if it names one. */
export function momentOf(text: string): number | undefined {
  const exact = toDate(text)
  if (exact) return exact.getTime()
  const [start = ''] = text.split(' ', 1)
  const base = toDate(start)?.getTime()
  const rest = text.slice(base === undefined ? 0 : start.length).toLowerCase()
  const phrases = [...rest.matchAll(PHRASE)]
  // A word such as `ago` alone may be a field's name.
  if (phrases.map(([whole]) => whole).join('') !== rest || /^(ago|midnight|)$/.test(rest)) return undefined
  if (rest !== text && !/[\s+-]/.test(text)) return undefined

  let time = base ?? Date.now()
  let [months, span] = [0, 0]
  let dayOfMonth: string | undefined
  for (const { groups = {} } of phrases) {
    const { edge, day, count, unit = '', step = '', weekday, ago } = groups
    dayOfMonth ??= edge
    if (day && day !== 'now') time = midnightOf(time) + (DAYS_AHEAD[day] as number) * DAY
    if (weekday) time = midnightOf(time) + daysTo(weekday, step, time) * DAY
    if (ago) [months, span] = [-months, -span]
    if (!count) continue
    const amount = STEPS[count] ?? Number(count.replace(/\s/g, ''))
    if (unit === 'month' || unit === 'year') months += amount * (unit === 'year' ? 12 : 1)
    else span += amount * (LENGTHS[unit] as number)
  }
  const date = new Date(time)
  const month = date.getUTCMonth() + months
  // As in PHP, a day that the month lacks runs over into the next.
  if (dayOfMonth === 'last') date.setUTCMonth(month + 1, 0)
  else date.setUTCMonth(month, dayOfMonth ? 1 : date.getUTCDate())
  return date.getTime() + span
}
