import { LiVueError } from '../errors.js'
import type { Exchange } from '../kernel/exchange.js'
import { checkOrigin } from '../kernel/origin.js'

/** The first check of an endpoint that changes something. */
export function checkPost(exchange: Exchange): void {
  if (exchange.request.method !== 'POST') {
    exchange.headers.push(['Allow', 'POST'])
    throw new LiVueError('request.method', 'This address takes only POST.', 405)
  }
  checkOrigin(exchange)
}
