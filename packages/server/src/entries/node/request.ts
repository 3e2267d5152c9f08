import type { IncomingMessage, ServerResponse } from 'node:http'
import { isRecord } from '../../../../protocol/src/values.js'
import { LiVueError } from '../../errors.js'
import { isForbiddenMethod } from '../../kernel/method.js'
import { attachment } from '../../support/attachment.js'
import { attachedAddress } from '../../support/client.js'

/** What Express, Connect and Fastify add to a request. */
interface Additions {
  originalUrl?: string
  protocol?: string
  body?: unknown
  /** The client's address, after the framework's own `trust proxy` setting. */
  ip?: string
}

/** Node's request, or a framework's wrapper that has it as `raw`. */
export type NodeRequest = IncomingMessage | { raw: IncomingMessage }
export type NodeResponse = ServerResponse | { raw: ServerResponse }

const attachedRequest = attachment<NodeRequest, Request>('standard request')
const attachedSource = attachment<Request, NodeRequest>('Node request')

function urlOf(req: IncomingMessage, { originalUrl, protocol }: Additions): string {
  const scheme = (protocol ?? ('encrypted' in req.socket ? 'https' : 'http')) === 'https' ? 'https' : 'http'
  const claimed = `${scheme}://${req.headers.host ?? (req.headers[':authority'] as string | undefined) ?? 'localhost'}`
  const origin = URL.canParse(claimed) ? new URL(claimed).origin : `${scheme}://localhost`
  // Joined as text, so that a path such as //other.example cannot become the host.
  return `${origin}/${pathOf(originalUrl ?? req.url).slice(1)}`
}

/** The path of a request target, which HTTP also allows to be an absolute URL. */
export const pathOf = (target = '/'): string => target.replace(/^https?:\/\/[^/]*/i, '')

function* formFields(value: unknown, name: string): Generator<[string, string]> {
  if (Array.isArray(value)) {
    // A repeated name is read as a list, but a list of one needs its brackets back.
    const itemName = value.length === 1 && !name.endsWith('[]') ? `${name}[]` : name
    for (const [index, item] of value.entries())
      yield* formFields(item, typeof item === 'object' ? `${name}[${index}]` : itemName)
  } else if (isRecord(value)) {
    for (const [key, item] of Object.entries(value)) yield* formFields(item, name ? `${name}[${key}]` : key)
  } else yield [name, String(value)]
}

/**
 * JSON.stringify overflows the stack on nesting that JSON.parse accepts. Such a body becomes brackets,
 * which `limits.depth` refuses.
 */
function jsonOf(body: unknown): string {
  try {
    return JSON.stringify(body)
  } catch (error) {
    if (error instanceof RangeError) return '['.repeat(2000)
    throw error
  }
}

/** Rebuilds the body from the result of a parser such as `express.json()`. */
async function* parsedBody(body: unknown, type: string): AsyncGenerator<Uint8Array> {
  if (body === undefined) return
  if (body instanceof Uint8Array) yield body
  else if (typeof body === 'string') yield Buffer.from(body)
  else if (/urlencoded/i.test(type)) yield Buffer.from(String(new URLSearchParams([...formFields(body, '')])))
  else yield Buffer.from(jsonOf(body))
}

/** Reads nothing until it is asked to, so the body stays there for the application's own parsers. */
function streamOf(open: () => AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined
  return new ReadableStream(
    {
      async pull(controller) {
        const chunk = await (chunks ??= open()).next()
        if (chunk.done) controller.close()
        else controller.enqueue(chunk.value)
      },
    },
    { highWaterMark: 0 },
  )
}

/** With `insecureHTTPParser`, Node accepts headers that the standard class refuses. */
function appendIfValid(headers: Headers, name: string, value: string): void {
  try {
    headers.append(name, value)
  } catch {
    // The request goes on without it.
  }
}

function createRequest(source: NodeRequest, res: ServerResponse): Request {
  const req = 'raw' in source ? source.raw : source
  const additions = source as Additions
  const headers = new Headers()
  for (const [name, value = []] of Object.entries(req.headers)) {
    if (name[0] !== ':') for (const one of [value].flat()) appendIfValid(headers, name, one)
  }
  const left = new AbortController()
  if (res.destroyed) left.abort()
  res.once('close', () => res.writableFinished || left.abort())
  const init = { method: req.method, headers, signal: left.signal, duplex: 'half' }
  const url = urlOf(req, additions)
  if (req.method === 'GET' || req.method === 'HEAD') return new Request(url, init)
  // The constructor throws for these, so the real method is put on a GET. LiVue answers it with 405.
  if (isForbiddenMethod(req.method))
    return Object.defineProperty(new Request(url, { ...init, method: 'GET' }), 'method', {
      value: req.method,
    })

  const type = headers.get('content-type') ?? ''
  const body = streamOf(() =>
    req.readableEnded ? parsedBody(additions.body, type) : req.iterator({ destroyOnReturn: false }),
  )
  if (req.readableEnded) for (const name of ['content-length', 'content-encoding']) headers.delete(name)
  const request = new Request(url, { ...init, body })
  // Files that a multipart parser consumed cannot be restored. Marking the body as used gives the `body.used`
  // error.
  if (req.readableEnded && /^multipart\//i.test(type)) void request.body?.cancel()
  return request
}

/**
 * The standard `Request` for one of Node's, or Fastify's. Its signal aborts if the client leaves.
 * @example app.get('/', (request, reply) => livue.page(toRequest(request, reply), Todos))
 */
export function toRequest(req: NodeRequest, res: NodeResponse): Request {
  let request = attachedRequest.get(req)
  if (!request) {
    request = createRequest(req, 'raw' in res ? res.raw : res)
    attachedRequest.attachTo(req, request)
    attachedSource.attachTo(request, req)
    // Read at once, as a socket that has closed no longer has an address.
    attachedAddress.attachTo(
      request,
      (req as Additions).ip ?? ('raw' in req ? req.raw : req).socket.remoteAddress,
    )
  }
  return request
}

export const findRequest = (req: NodeRequest): Request | undefined => attachedRequest.get(req)

/**
 * The framework's own request behind a standard one, for the `context`, `identity` and `nonce` options.
 * @example identity: (request) => nodeRequest<express.Request>(request).user?.id
 */
export function nodeRequest<Source extends NodeRequest = IncomingMessage>(request: Request): Source {
  const source = attachedSource.get(request)
  if (source) return source as Source
  throw new LiVueError(
    'framework.missing',
    'This request did not come from livue/node. Answer with res.livue, or make the request with toRequest(req, res).',
  )
}
