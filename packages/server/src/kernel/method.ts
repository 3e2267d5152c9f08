import { LiVueError } from '../errors.js'
import type { Exchange } from './exchange.js'

/** The Fetch standard forbids these in a `Request`, though HTTP servers accept them. */
export const isForbiddenMethod = (method = ''): boolean => /^(CONNECT|TRACE|TRACK)$/i.test(method)

export function checkMethod({ request, headers }: Exchange): void {
  if (!isForbiddenMethod(request.method)) return
  headers.push(['Allow', 'GET, HEAD, POST, PUT, PATCH, DELETE'])
  throw new LiVueError('request.method', `This address does not take ${request.method}.`, 405)
}
