import { isIP, isIPv4, isIPv6 } from 'node:net'
import type { Rule } from '../rule.js'
import { matching, textual } from './shared.js'

const EMAIL = /^[^\s\p{C}@<>(),;:"\\]+@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u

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

const regex = (isWanted: boolean): Rule => ({
  ...textual('', (text, [pattern = '']) => toRegExp(pattern).test(text) === isWanted),
  params: ['pattern'],
  checkParams: ([pattern = '']) => toRegExp(pattern),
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
    (text, [ascii]) => anyScript.test(text) && (!ascii || /^\p{ASCII}+$/u.test(text)),
  ),
  params: ['ascii'],
  isOptional: true,
  checkParams([mode = 'ascii']) {
    if (mode !== 'ascii') throw new Error('its only parameter is "ascii".')
  },
})

function isUrl(text: string, schemes: string[]): boolean {
  if (!/^[a-z][\w+.-]*:\/\/\S+$/i.test(text) || !URL.canParse(text)) return false
  return (schemes.length > 0 ? schemes : ['http', 'https']).includes(new URL(text).protocol.slice(0, -1))
}

export const textRules: Record<string, Rule> = {
  email: textual(
    'be a valid email address',
    (text) => text.length <= 254 && EMAIL.test(text) && !/^\.|\.[.@]/.test(text),
  ),
  url: { ...textual('be a valid URL', isUrl), params: ['schemes...'], isOptional: true },
  uuid: matching('be a valid UUID', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  ulid: matching('be a valid ULID', /^[0-7][\da-hjkmnp-tv-z]{25}$/i),
  ip: textual('be a valid IP address', (text) => isIP(text) !== 0),
  ipv4: textual('be a valid IPv4 address', (text) => isIPv4(text)),
  ipv6: textual('be a valid IPv6 address', (text) => isIPv6(text)),
  json: textual('be valid JSON', (text) => succeeds(() => JSON.parse(text))),
  timezone: textual('be a valid time zone', (timeZone) =>
    succeeds(() => Intl.DateTimeFormat('en', { timeZone })),
  ),
  hex_color: matching('be a hexadecimal colour', /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i),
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
