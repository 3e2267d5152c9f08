import { randomBytes } from 'node:crypto'
import { parseCookie, stringifySetCookie } from 'cookie'
import type { FlashMessage } from '../../../../protocol/src/wire/flash.js'
import type { Exchange } from '../../kernel/exchange.js'
import { isHttps } from '../../support/https.js'

/** Each redirect has a cookie of its own, so that two requests at once cannot overwrite each other's messages. */
const PREFIX = 'livue_flash_'
/** Holds the format's version. */
const PURPOSE = 'flash 1'
const LIFETIME_SECONDS = 300
/** Encrypted and in base64, this much JSON stays under the 4,096 bytes of a cookie. */
const MAX_JSON_BYTES = 2800
/** Servers refuse a request whose headers pass about 8 kB, so unread cookies must not pile up. */
const MAX_TOTAL_BYTES = 5000
/** A message is not cut to less than this many characters. */
const MIN_LENGTH = 100

export interface FlashCookie {
  name: string
  value: string
}

/** The request's flash cookies, oldest first. */
export function flashCookiesOf({ request }: Exchange): FlashCookie[] {
  const header = request.headers.get('cookie')
  if (!header?.includes(PREFIX)) return []
  return Object.entries(parseCookie(header))
    .filter(([name]) => name.startsWith(PREFIX) && /^[\w-]+$/.test(name))
    .map(([name, value = '']) => ({ name, value }))
}

/** A cookie that was changed, or made with an unknown secret, has no messages. */
export const messagesIn = ({ app }: Exchange, { value }: FlashCookie): FlashMessage[] =>
  JSON.parse(app.keys.decrypt(PURPOSE, value) ?? '[]') as FlashMessage[]

/** Not `HttpOnly`, as the runtime deletes it once an in-app visit has shown its page. */
const print = ({ request }: Exchange, cookie: FlashCookie, maxAge: number): string =>
  stringifySetCookie({ ...cookie, maxAge, path: '/', sameSite: 'lax', secure: isHttps(request) })

export function deleteFlashCookie(exchange: Exchange, { name }: FlashCookie): void {
  exchange.headers.push(['Set-Cookie', print(exchange, { name, value: '' }, 0)])
}

/** Shortens long messages, then leaves out the oldest. Throwing would fail an action whose work is done. */
function toFittingJson(messages: FlashMessage[]): string {
  let kept = messages.slice(-MAX_JSON_BYTES / 40)
  for (let most = MAX_JSON_BYTES; ; most = Math.floor(most * 0.8)) {
    const json = JSON.stringify(kept)
    if (Buffer.byteLength(json) <= MAX_JSON_BYTES) return json
    const shorten = (one: FlashMessage): FlashMessage =>
      one.message.length > most ? { ...one, message: `${one.message.slice(0, most).toWellFormed()}…` } : one
    kept = most < MIN_LENGTH ? kept.slice(1) : kept.map(shorten)
  }
}

/** Keeps messages for the next page. If the headers have left, it returns the cookie for the runtime to set. */
export function writeFlashCookie(exchange: Exchange, messages: FlashMessage[]): string | undefined {
  const name = PREFIX + randomBytes(6).toString('hex')
  const value = exchange.app.keys.encrypt(PURPOSE, toFittingJson(messages))
  const line = print(exchange, { name, value }, LIFETIME_SECONDS)
  if (exchange.isAnswered) return line
  let total = value.length
  for (const unread of flashCookiesOf(exchange).toReversed()) {
    total += unread.name.length + unread.value.length
    if (total > MAX_TOTAL_BYTES) deleteFlashCookie(exchange, unread)
  }
  exchange.headers.push(['Set-Cookie', line])
  return undefined
}
