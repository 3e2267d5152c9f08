import { randomBytes } from 'node:crypto'
import { parseCookie, stringifySetCookie } from 'cookie'
import { LiVueError } from '../../errors.js'
import type { Exchange } from '../../kernel/exchange.js'
import { isHttps } from '../../support/https.js'

export interface SessionSettings {
  /** The cookie's name. The default is `livue_session`. */
  cookie?: string
  /** How long a value lasts after it was last changed. The default is 30 days. */
  seconds?: number
  /** The default is `lax`. */
  sameSite?: 'lax' | 'strict' | 'none'
  /** By default, true when the request came over HTTPS, to us or to a proxy. */
  secure?: boolean
}

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /** The cookie and the lifetime of `@Session` values. */
    session?: SessionSettings
  }
}

const FORMAT_VERSION = '1'
const THIRTY_DAYS = 30 * 24 * 60 * 60

export const lifetimeOf = ({ app }: Exchange): number => app.options.session?.seconds ?? THIRTY_DAYS

/** A bad setting fails at start-up, and not on a visitor's first page. */
export function checkSettings({
  cookie = 'name',
  seconds = 1,
  sameSite = 'lax',
}: SessionSettings = {}): void {
  const fail = (problem: string): never => {
    throw new LiVueError('options.session', `The session option's ${problem}`)
  }
  if (!/^[\w.-]+$/.test(cookie)) fail('cookie must be a name of letters, digits, "_", "." and "-".')
  if (!Number.isInteger(seconds) || seconds < 1) fail('seconds must be a whole number above 0.')
  if (!/^(lax|strict|none)$/.test(sameSite)) fail("sameSite must be 'lax', 'strict' or 'none'.")
}

const opened = (): { id?: string } => ({})

/** The browser's session. The first use in a request makes the cookie, or renews it. */
export function sessionIdOf(exchange: Exchange): string {
  return (exchange.local(opened).id ??= open(exchange))
}

function open(exchange: Exchange): string {
  const { app, request } = exchange
  const { cookie: name = 'livue_session', sameSite = 'lax', secure } = app.options.session ?? {}
  const [version, given = '', signature = ''] = (
    parseCookie(request.headers.get('cookie') ?? '')[name] ?? ''
  ).split('.')
  const isOurs = version === FORMAT_VERSION && app.keys.verify('session', given, signature)
  const id = isOurs ? given : randomBytes(24).toString('base64url')
  const cookie = stringifySetCookie({
    name,
    value: [FORMAT_VERSION, id, app.keys.sign('session', id)].join('.'),
    path: '/',
    maxAge: lifetimeOf(exchange),
    httpOnly: true,
    sameSite,
    secure: secure ?? (isHttps(request) || sameSite === 'none'),
  })
  exchange.headers.push(['Set-Cookie', cookie])
  // A shared cache must give neither the cookie nor the values to someone else.
  if (!exchange.isUpdate) exchange.headers.push(['Cache-Control', 'private'])
  return id
}
