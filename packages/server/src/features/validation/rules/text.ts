import { isIP, isIPv4, isIPv6 } from 'node:net'
import { tidyToken, tidyWord } from '../../../../../protocol/src/typed-text.js'
import type { Rule } from '../rule.js'
import { checkPattern, toRegExp } from './patterns.js'
import { matching, textual, tidied } from './shared.js'

const EMAIL = /^[^\s\p{C}@<>()[\],;:"\\]+@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u
/** A stray dot, a dash at the edge of a part of the domain, or a top-level domain of digits. */
const EMAIL_FAULT = /^\.|\.[.@]|@(.*\.)?-|@.*-(\.|$)|\.\d+$/

/** A joiner between letters is part of the spelling in Persian and Indic scripts. Between Latin letters it only disguises a name. */
const JOINER_IN_WORD = /(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}])[\u200c\u200d]/gu

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt()
    return true
  } catch {
    return false
  }
}

const regex = (isWanted: boolean): Rule => ({
  ...textual('', (text, [pattern = '']) => toRegExp(pattern).test(text) === isWanted),
  params: ['pattern'],
  checkParams: ([pattern = '']) => checkPattern(pattern),
  message: 'The :attribute field format is invalid.',
})

const affixed = (side: 'start' | 'end', isWanted: boolean): Rule => ({
  ...textual(
    `${isWanted ? '' : 'not '}${side} with one of: :values`,
    (text, affixes) => affixes.some((affix) => text[`${side}sWith`](affix)) === isWanted,
  ),
  params: ['values...'],
})

/** With `:ascii`, only Latin letters and digits count. */
const madeOf = (what: string, anyScript: RegExp): Rule => ({
  ...textual(
    `only contain ${what}`,
    (text, [ascii]) =>
      anyScript.test(text.replace(JOINER_IN_WORD, '')) && (!ascii || /^\p{ASCII}+$/u.test(text)),
  ),
  params: ['ascii'],
  tidy: tidyWord,
  isOptional: true,
  checkParams([mode = 'ascii']) {
    if (mode !== 'ascii') throw new Error('its only parameter is "ascii".')
  },
})

function isUrl(text: string, schemes: string[]): boolean {
  if (!/^[a-z][\w+.-]*:\/\/\S+$/i.test(text) || !URL.canParse(text)) return false
  return (schemes.length > 0 ? schemes : ['http', 'https']).includes(new URL(text).protocol.slice(0, -1))
}

const tokenRules = tidied(tidyToken, {
  email: textual(
    'be a valid email address',
    (text) => text.length <= 254 && EMAIL.test(text) && !EMAIL_FAULT.test(text),
  ),
  uuid: matching('be a valid UUID', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  ulid: matching('be a valid ULID', /^[0-7][\da-hjkmnp-tv-z]{25}$/i),
  ip: textual('be a valid IP address', (text) => isIP(text) !== 0),
  ipv4: textual('be a valid IPv4 address', (text) => isIPv4(text)),
  ipv6: textual('be a valid IPv6 address', (text) => isIPv6(text)),
  timezone: textual('be a valid time zone', (timeZone) =>
    succeeds(() => Intl.DateTimeFormat('en', { timeZone })),
  ),
  hex_color: matching('be a hexadecimal colour', /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i),
})

export const textRules: Record<string, Rule> = {
  ...tokenRules,
  // A path may hold joiners and full-width characters.
  url: { ...textual('be a valid URL', isUrl), params: ['schemes...'], isOptional: true, tidy: tidyWord },
  json: textual('be valid JSON', (text) => succeeds(() => JSON.parse(text))),
  ascii: matching('only contain ASCII characters', /^\p{ASCII}+$/u),
  alpha: madeOf('letters', /^[\p{L}\p{M}]+$/u),
  alpha_num: madeOf('letters and numbers', /^[\p{L}\p{M}\p{N}]+$/u),
  alpha_dash: madeOf('letters, numbers, dashes and underscores', /^[\p{L}\p{M}\p{N}_-]+$/u),
  lowercase: textual('be lowercase', (text) => text === text.toLowerCase()),
  uppercase: textual('be uppercase', (text) => text === text.toUpperCase()),
  starts_with: affixed('start', true),
  ends_with: affixed('end', true),
  doesnt_start_with: affixed('start', false),
  doesnt_end_with: affixed('end', false),
  regex: regex(true),
  not_regex: regex(false),
}
