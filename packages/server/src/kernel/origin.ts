import { LiVueError } from '../errors.js'
import type { Exchange } from './exchange.js'

/** In the form that browsers send, as a slash at the end or a capital would otherwise never match. */
export function resolveOrigins(given: readonly string[] = []): string[] {
  return given.map((text) => {
    const origin = URL.canParse(text) && !text.includes('*') ? new URL(text).origin : 'null'
    if (origin !== 'null') return origin
    throw new LiVueError(
      'options.trustedOrigins',
      `trustedOrigins holds "${text}". Give each origin in full, as in https://shop.example.`,
    )
  })
}

/** The scheme is not compared, as a proxy may have ended TLS. */
function isOwnHost({ headers, url }: Request, origin: string): boolean {
  if (!URL.canParse(origin)) return false
  const { protocol, host } = new URL(origin)
  const defaultPort = protocol === 'https:' ? ':443' : ':80'
  return [
    /^(?:[^,]*;)?\s*host="?([^";,]+)/i.exec(headers.get('forwarded') ?? '')?.[1],
    headers.get('x-forwarded-host')?.split(',')[0],
    headers.get('host'),
    new URL(url).host,
  ].some((own) => own && [host, host + defaultPort].includes(own.trim().toLowerCase()))
}

/**
 * The defence against cross-site request forgery. Browsers set these headers themselves and no
 * page can change them, so it needs no cookie or token. A request with neither is not a browser's.
 */
export function checkOrigin({ request, app }: Exchange): void {
  const { headers } = request
  const site = headers.get('sec-fetch-site')
  const origin = headers.get('origin')
  if (site === 'same-origin' || site === 'none' || (site === null && origin === null)) return
  if (origin !== null && app.trustedOrigins.includes(origin)) return
  // Browsers send no Sec-Fetch-Site over plain HTTP.
  if (site === null && origin !== null && isOwnHost(request, origin)) return
  throw new LiVueError(
    'request.cross-site',
    'The request came from another site. If that site is yours, list its origin in the trustedOrigins option.',
    403,
  )
}
