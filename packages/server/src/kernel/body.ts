import type { Json } from '../../../core/src/shared/wire.js'
import { LiVueError } from '../errors.js'
import type { Exchange } from './exchange.js'

/** Reads a request's JSON body. */
export async function readJson({ request }: Exchange): Promise<Json> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new LiVueError(
      'request.content-type',
      'The body must be JSON. Send Content-Type: application/json.',
      415,
    )
  }
  try {
    return (await request.json()) as Json
  } catch (cause) {
    throw new LiVueError('request.malformed', 'The body is not valid JSON.', 400, { cause })
  }
}
