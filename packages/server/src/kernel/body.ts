import type { Json } from '../../../protocol/src/wire.js'
import { LiVueError } from '../errors.js'
import type { Exchange } from './exchange.js'
import { limitError, type Limits } from './limits.js'

const QUOTE = 0x22
const BACKSLASH = 0x5c
const OPEN_LIST = 0x5b
const CLOSE_LIST = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

const cutOff = (cause: unknown): LiVueError =>
  new LiVueError('request.aborted', 'The connection ended before the whole body had arrived.', 400, { cause })

function checkUnread(request: Request): void {
  if (!request.bodyUsed) return
  throw new LiVueError(
    'body.used',
    "The request's body has already been read. Give LiVue the request before any body parser, or a clone of it.",
  )
}

/** The request's body as a stream that fails once it has given `maxBytes`. Throws if the request declares more. */
export function limitedBody(
  { request }: Exchange,
  maxBytes: number,
  limitName: keyof Limits,
): ReadableStream<Uint8Array> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw limitError(limitName, maxBytes)
  checkUnread(request)
  const reader = request.body?.getReader()
  let size = 0
  // The source is left unread and never cancelled: that would close the connection before the refusal is sent.
  return new ReadableStream(
    {
      async pull(controller) {
        const chunk = await reader?.read().catch((cause: unknown) => Promise.reject(cutOff(cause)))
        if (!chunk || chunk.done) return controller.close()
        size += chunk.value.byteLength
        if (size > maxBytes) throw limitError(limitName, maxBytes)
        controller.enqueue(chunk.value)
      },
    },
    { highWaterMark: 0 },
  )
}

/** Reads a request's body, up to the `bodySize` limit. */
export async function readText(exchange: Exchange): Promise<string> {
  const { request } = exchange
  const { headers } = request
  const { bodySize } = exchange.app.limits
  const length = headers.get('content-length')
  // An HTTP server ends the body at its declared length, and `text()` is much cheaper than a stream.
  if (
    length &&
    +length <= bodySize &&
    !headers.has('transfer-encoding') &&
    !headers.has('content-encoding')
  ) {
    checkUnread(request)
    let text: string
    try {
      text = await request.text()
    } catch (cause) {
      throw cutOff(cause)
    }
    if (text.length > bodySize) throw limitError('bodySize', bodySize)
    return text
  }
  const reader = limitedBody(exchange, bodySize, 'bodySize').getReader()
  const decoder = new TextDecoder()
  let text = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
    text += decoder.decode(chunk.value, { stream: true })
  return text + decoder.decode()
}

/** Stops counting at `max + 1`. */
function countOf(character: string, text: string, max: number): number {
  let count = 0
  for (let at = text.indexOf(character); at !== -1 && count <= max; at = text.indexOf(character, at + 1))
    count++
  return count
}

/** Measures nesting on the raw text, because parsing a very deep document would already use up the memory. */
function checkDepth(text: string, max: number): void {
  if (countOf('{', text, max) + countOf('[', text, max) <= max) return
  let depth = 0
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index)
    if (code === QUOTE) {
      while (++index < text.length && (code = text.charCodeAt(index)) !== QUOTE)
        if (code === BACKSLASH) index++
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > max) throw limitError('depth', max)
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--
  }
}

/** Parses JSON from outside, up to the `depth` limit. */
export function parseJson({ app }: Exchange, text: string, what = 'The body'): Json {
  checkDepth(text, app.limits.depth)
  try {
    return JSON.parse(text) as Json
  } catch (cause) {
    throw new LiVueError('request.malformed', `${what} is not valid JSON.`, 400, { cause })
  }
}

/** Reads a request's JSON body, up to the `bodySize` and `depth` limits. */
export async function readJson(exchange: Exchange): Promise<Json> {
  if (!/^application\/json\s*(;|$)/i.test(exchange.request.headers.get('content-type') ?? '')) {
    throw new LiVueError(
      'request.content-type',
      'The body must be JSON. Send Content-Type: application/json.',
      415,
    )
  }
  return parseJson(exchange, await readText(exchange))
}
