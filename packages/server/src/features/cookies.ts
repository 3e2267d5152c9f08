import { parseCookie, stringifySetCookie, type SetCookie } from 'cookie'
import { LiVueError, describe, messageOf } from '../errors.js'
import type { App } from '../kernel/app.js'
import { checkOptions } from '../kernel/check-options.js'
import { extendComponent, type Component } from '../kernel/component.js'
import { Exchange } from '../kernel/exchange.js'
import { runOf } from '../kernel/run.js'
import { attachment } from '../support/attachment.js'
import { isHttps } from '../support/https.js'

export interface CookieOptions {
  /** In seconds. With neither this nor `expires`, the cookie ends with the browser's session. */
  maxAge?: number
  expires?: Date
  /** The default is `/`. */
  path?: string
  domain?: string
  /** The default is true. */
  httpOnly?: boolean
  /** The default is `lax`. */
  sameSite?: 'lax' | 'strict' | 'none'
  /** By default, true when the request came over HTTPS, or when browsers would refuse the cookie without it. */
  secure?: boolean
  partitioned?: boolean
  /** Signs the name, the value and the expiry. The user can still read the value. */
  signed?: boolean
}

declare module '../kernel/component.js' {
  interface Component {
    /**
     * Reads the request's cookies, and sets the response's.
     * @example this.$cookies.set('user', String(user.id), { signed: true, maxAge: 86_400 })
     */
    readonly $cookies: Cookies
  }
}

declare module '../kernel/app.js' {
  interface LiVueServer {
    /**
     * Reads a request's cookies outside a component, as the `context` and `identity` options need to.
     * @example identity: (request) => livue.cookies(request).get('user', { signed: true })
     */
    cookies(request: Request): Pick<Cookies, 'get'>
  }
}

const OPTIONS = [
  'maxAge',
  'expires',
  'path',
  'domain',
  'httpOnly',
  'sameSite',
  'secure',
  'partitioned',
  'signed',
] as const

/** Browsers silently drop a cookie whose name and value are longer than this. */
const MAX_BYTES = 4096
/** The format's version, the expiry in seconds or nothing, the signature, and the value. */
const SIGNED = /^1\.(\d*)\.([\da-f]{64})\.(.*)$/s

/** On the request, so that a page which a route renders reads what that route has set. */
const attachedValues = attachment<Request, Record<string, string | undefined>>('cookies')

const valuesOf = (request: Request): Record<string, string | undefined> =>
  attachedValues.get(request) ??
  attachedValues.attachTo(request, parseCookie(request.headers.get('cookie') ?? ''))

function refuse(message: string): never {
  throw new LiVueError('cookie.invalid', message)
}

/** When the cookie ends, in seconds since 1970. As in browsers, `maxAge` wins over `expires`. */
function expiryOf({ maxAge, expires }: CookieOptions): number | undefined {
  const time = maxAge === undefined ? expires?.valueOf() : Date.now() + maxAge * 1000
  return time === undefined ? undefined : Math.max(0, Math.floor(time / 1000))
}

/** The cookies of one request. `get` sees what `set` and `delete` have done. */
export class Cookies {
  readonly #exchange: Exchange
  /** This response's header for each name, domain and path. */
  readonly #headers = new Map<string, [string, string]>()

  /** @internal */
  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  /** With `signed`, a cookie that is unsigned, changed or past its expiry reads as `undefined`. */
  get(name: string, options: Pick<CookieOptions, 'signed'> = {}): string | undefined {
    const { signed } = checkOptions('cookies.get()', options, ['signed'])
    const { request, app } = this.#exchange
    this.#keepPrivate()
    const text = valuesOf(request)[name]
    if (!signed || text === undefined) return text
    const [, expiry, signature = '', value] = SIGNED.exec(text) ?? []
    const isGenuine = app.keys.verify('cookie', `${name}\n${expiry}\n${value}`, signature)
    return isGenuine && (!expiry || Number(expiry) * 1000 > Date.now()) ? value : undefined
  }

  set(name: string, value: string, options: CookieOptions = {}): void {
    const { signed, ...attributes } = checkOptions('cookies.set()', options, OPTIONS)
    if (typeof value !== 'string')
      refuse(`The cookie "${name}" was given ${describe(value)}. Give it text: String(value).`)
    const expiry = expiryOf(options)
    const text = signed ? this.#sign(name, expiry, value) : value
    this.#write(name, text, attributes)
    const isOver = expiry !== undefined && expiry * 1000 <= Date.now()
    valuesOf(this.#exchange.request)[name] = isOver ? undefined : text
  }

  /** A cookie that was set with a `path`, a `domain` or `partitioned` needs the same here. */
  delete(name: string, options: CookieOptions = {}): void {
    checkOptions('cookies.delete()', options, OPTIONS)
    this.set(name, '', { ...options, signed: false, maxAge: 0, expires: undefined })
  }

  #sign(name: string, expiry: number | '' = '', value: string): string {
    return `1.${expiry}.${this.#exchange.app.keys.sign('cookie', `${name}\n${expiry}\n${value}`)}.${value}`
  }

  #write(name: string, value: string, options: Omit<CookieOptions, 'signed'>): void {
    const { request, headers, isAnswered } = this.#exchange
    if (isAnswered)
      throw new LiVueError(
        'cookie.late',
        `The cookie "${name}" came after the response's headers had left. Set it before the first thing that is streamed or sent.`,
      )
    const { path = '/', domain, httpOnly = true, sameSite = 'lax', partitioned } = options
    const needsSecure = sameSite === 'none' || partitioned || /^__(Secure|Host)-/i.test(name)
    const secure = options.secure ?? (needsSecure || isHttps(request))
    const header: [string, string] = [
      'Set-Cookie',
      printCookie({ ...options, name, value, path, httpOnly, sameSite, secure }),
    ]
    const key = [name, domain, path].join(';')
    const earlier = this.#headers.get(key)
    if (earlier) headers.splice(headers.indexOf(earlier), 1)
    this.#headers.set(key, header)
    headers.push(header)
    this.#keepPrivate()
  }

  /** A shared cache must not give a page that reads or sets a cookie to someone else. */
  #keepPrivate(): void {
    const { isUpdate, headers } = this.#exchange
    if (!isUpdate && !headers.some(([, value]) => value === 'private'))
      headers.push(['Cache-Control', 'private'])
  }
}

function printCookie(cookie: SetCookie): string {
  if (typeof cookie.name !== 'string') refuse(`A cookie's name is text, and not ${describe(cookie.name)}.`)
  let line: string
  try {
    line = stringifySetCookie(cookie)
  } catch (error) {
    refuse(`The cookie "${cookie.name}" cannot be set: ${messageOf(error)}.`)
  }
  if (line.indexOf(';') > MAX_BYTES)
    refuse(
      `The cookie "${cookie.name}" is over ${MAX_BYTES} bytes, so browsers would drop it. Keep the data on the server, and its id in the cookie.`,
    )
  return line
}

const jarOf = (exchange: Exchange): Cookies => new Cookies(exchange)

export const cookiesOf = (exchange: Exchange): Cookies => exchange.local(jarOf)

extendComponent({
  get $cookies() {
    return cookiesOf(runOf(this as Component).exchange)
  },
})

export function cookies(app: App): void {
  app.api.cookies = (request) => {
    const jar = cookiesOf(new Exchange(app, request))
    return { get: (name, options) => jar.get(name, options) }
  }
}
