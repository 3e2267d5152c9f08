import { LiVueError } from '../errors.js'
import type { Exchange } from './exchange.js'

/** The scheme is not compared, as a proxy may have terminated TLS. */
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

/** The first check of every endpoint that changes something: the method must be POST, and the origin trusted. */
export function checkPost(exchange: Exchange): void {
  if (exchange.request.method !== 'POST') {
    exchange.headers.push(['Allow', 'POST'])
    throw new LiVueError('request.method', 'This address takes only POST.', 405)
  }
  checkOrigin(exchange)
}
