import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import type { ReadableStream as NodeStream } from 'node:stream/web'
import { isAddition } from '../routing.js'

/**
 * How much of an unwanted request body is read and discarded. A client may not read the response until it
 * has sent it all.
 */
const MAX_DRAINED_BYTES = 8 * 1024 * 1024

/** Adds to the headers that the application has set, and keeps its cookies. */
export function addHeaders(res: ServerResponse, headers: Iterable<[string, string]>): void {
  for (const [name, value] of headers) {
    const earlier = isAddition(name, value) ? [res.getHeader(name) ?? []].flat().map(String) : []
    res.setHeader(name, earlier.length > 0 ? [...earlier, value] : value)
  }
}

function discardUnreadBody({ req }: ServerResponse): void {
  if (req.complete) return
  let left = MAX_DRAINED_BYTES
  req.removeAllListeners('readable')
  req.on('data', (chunk: Buffer) => (left -= chunk.length) < 0 && req.destroy()).resume()
}

/** Writes a standard response to Node's. Each chunk of a stream goes out at once. */
export async function sendResponse(res: ServerResponse, response: Response): Promise<void> {
  // A status that the application set, as for a 404 page, is kept unless ours is not 200.
  if (response.status !== 200) res.statusCode = response.status
  addHeaders(res, response.headers)
  res.once('finish', () => discardUnreadBody(res))
  const isStream = /event-stream|ndjson/.test(response.headers.get('content-type') ?? '')
  const isText = /^(text\/html|application\/json)/.test(response.headers.get('content-type') ?? '')
  if (!response.body || res.req.method === 'HEAD') {
    res.end()
    return response.body?.cancel()
  }
  if (isText && !isStream && !response.headers.has('x-accel-buffering')) {
    const content = Buffer.from(await response.arrayBuffer())
    // Node sends no length over HTTP/1.0, which nginx speaks by default, and a cut body would then look whole.
    if (content.length > 0) res.setHeader('Content-Length', content.length)
    res.end(content)
    return
  }

  const body = Readable.fromWeb(response.body as NodeStream)
  if (isStream) res.flushHeaders()
  body.pipe(res)
  // The `compression` package holds chunks back until it is told to flush.
  body.on('data', () => (res as { flush?(): void }).flush?.())
  // A body that fails halfway must not look complete.
  body.once('error', (error) => res.destroy(error))
  await finished(res).catch(() => {})
  body.destroy()
}
