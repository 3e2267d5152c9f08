// Text as people type and paste it. The server's conversion and rules, and `v-model.number`, all read it here.

/** Direction marks, the soft hyphen, the zero-width space, the word joiner and the byte-order mark. */
const INVISIBLE = /[\p{Bidi_Control}\u00ad\u200b\u2060\ufeff]/gu
/** The two joiners are part of the spelling in Persian and Indic words, and hold an emoji together. */
const JOINERS = /[\u200c\u200d]/g
const BLANK = /[\s\p{Bidi_Control}\u00ad\u200b\u200c\u2060]/u
const DIGIT = /\p{Nd}/u
/** No language stacks so many accents, and putting them in order takes quadratic time. */
const PILED_MARKS = /\p{M}{31}/u
/** Longer text is nothing that a person typed as a number or a code, so it is not rewritten digit by digit. */
const MAX_DIGITS = 400

/** Any text: in Unicode's composed form, without spaces or invisible marks at its ends. */
export function tidyText(text: string): string {
  let [start, end] = [0, text.length]
  while (start < end && (BLANK.test(text[start] as string) || text[start] === '\u200d')) start++
  // A Malayalam word may end in a joiner.
  while (end > start && BLANK.test(text[end - 1] as string)) end--
  const trimmed = text.slice(start, end)
  return PILED_MARKS.test(trimmed) ? trimmed : trimmed.normalize()
}

/** A word, which has no use for invisible marks inside it either. */
export const tidyWord = (text: string): string => tidyText(text.replace(INVISIBLE, ''))

/** An address or an identifier. East Asian keyboards type ASCII in a full-width form. */
export const tidyToken = (text: string): string =>
  tidyWord(text.replace(JOINERS, '')).replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow each other. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/** A code or a date, with ASCII digits and dashes. `²` and `½` stay, as `10²` is not 102. */
export function tidyDigits(text: string): string {
  if (text.length > MAX_DIGITS) return text.trim()
  return tidyToken(text)
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, '-')
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
/** Thousands in groups of three, or in India's way, and then perhaps a fraction. */
const GROUPED =
  /^([+-]?[1-9]\d{0,2}([,.'’ \u066c])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:(?!\2)[.,\u066b](\d*))?$/
const DECIMAL_COMMA = /^[+-]?(\d+[,\u066b]\d*|[,\u066b]\d+)$/

/** A thousand and more in English, and a little over one in German. */
export const isAmbiguousNumber = (text: string): boolean => /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)

/**
 * A number as JavaScript writes it, if the text has one reading. A single dot is always the decimal
 * point, since number inputs and programs write it so.
 */
export function tidyNumber(typed: string): string {
  const text = tidyDigits(typed)
  if (text.length > MAX_DIGITS || PLAIN_NUMBER.test(text) || isAmbiguousNumber(text)) return text
  const [, whole, , fraction] = GROUPED.exec(text.replace(/[\u00a0\u2009\u202f]/g, ' ')) ?? []
  if (whole) return whole.replace(/[^\d+-]/g, '') + (fraction ? `.${fraction}` : '')
  return DECIMAL_COMMA.test(text) ? text.replace(/[,\u066b]/, '.') : text
}

/** Gives nothing for text that is no number, that has two readings, or that would lose digits. */
export function toNumber(typed: string): number | undefined {
  const text = tidyNumber(typed)
  const number = PLAIN_NUMBER.test(text) ? Number(text) : NaN
  const losesDigits = /^[+-]?\d+(\.0*)?$/.test(text) && !Number.isSafeInteger(number)
  return Number.isFinite(number) && !losesDigits ? number : undefined
}
