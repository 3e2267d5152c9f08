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

/** Names the setting to change, where an ordinary setup makes the application's own page look foreign. */
function explainRefusal({ headers }: Request): string {
  const origin = headers.get('origin') ?? ''
  const isPlainHttp = !headers.has('sec-fetch-site')
  if (isPlainHttp && origin === 'null')
    return "The request has Origin: null, so it may have come from another site. Over plain HTTP a form sends that under Referrer-Policy: no-referrer, which Hono's secureHeaders() and Helmet set. Change the policy to same-origin, or use HTTPS."
  if (isPlainHttp && URL.canParse(origin) && new URL(origin).hostname === headers.get('host'))
    return `The request's Origin has a port and its Host has none, so it may have come from another site. If a proxy dropped the port, have it send X-Forwarded-Host (in nginx: proxy_set_header X-Forwarded-Host $host:$server_port), or list the origin in the trustedOrigins option.`
  return 'The request came from another site. If that site is yours, list its origin in the trustedOrigins option.'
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
  throw new LiVueError('request.cross-site', explainRefusal(request), 403)
}

/** The first check of every endpoint that changes something: the method must be POST, and the origin trusted. */
export function checkPost(exchange: Exchange): void {
  if (exchange.request.method !== 'POST') {
    exchange.headers.push(['Allow', 'POST'])
    throw new LiVueError('request.method', 'This address takes only POST.', 405)
  }
  checkOrigin(exchange)
}
