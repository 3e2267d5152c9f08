import { setImmediate as nextTurn } from 'node:timers/promises'
import type { App } from '../../kernel/app.js'
import { findHostPage } from './host-page.js'
import { Injection, isEditableHtml, warnIfCompressed, weakTag } from './injection.js'

type Reader = ReadableStreamDefaultReader<Uint8Array>
type Read = ReturnType<Reader['read']>

/** A body that is still being written after this many chunks is a stream, however fast they come. */
const MAX_READY_CHUNKS = 64

/** Reads what a body has ready. `pending` is the read that would have had to wait. */
async function readReady(
  reader: Reader,
  isFinite: boolean,
): Promise<{ chunks: Uint8Array[]; pending?: Read }> {
  const chunks: Uint8Array[] = []
  const wouldWait = isFinite ? [] : [nextTurn()]
  for (;;) {
    const pending = reader.read()
    const read = await Promise.race([pending, ...wouldWait])
    if (!read || (!isFinite && chunks.length >= MAX_READY_CHUNKS)) return { chunks, pending }
    if (read.done) return { chunks }
    chunks.push(read.value)
  }
}

function streamWithEnding(
  injection: Injection,
  ready: Buffer,
  pending: Read,
  reader: Reader,
): ReadableStream {
  let first: Read | undefined = pending
  return new ReadableStream<Uint8Array>({
    start(controller) {
      if (ready.length > 0) controller.enqueue(ready)
    },
    async pull(controller) {
      const read = await (first ?? reader.read())
      first = undefined
      if (!read.done) {
        injection.read(read.value)
        return controller.enqueue(read.value)
      }
      if (injection.isWanted) controller.enqueue(await injection.ending())
      controller.close()
    },
    cancel: (reason) => reader.cancel(reason),
  })
}

export async function injectResponse(app: App, request: Request, response: Response): Promise<Response> {
  const added = findHostPage(request)?.takeHeaders() ?? []
  const { status, statusText } = response
  warnIfCompressed(app, request, response.headers)
  const isHtml = isEditableHtml(status, response.headers)
  if (!isHtml && added.length === 0) return response

  const headers = new Headers(response.headers)
  for (const [name, value] of added) headers.append(name, value)
  const respond = (body: BodyInit | null): Response => new Response(body, { status, statusText, headers })
  if (!isHtml || !response.body) return respond(response.body)

  const reader = response.body.getReader()
  const { chunks, pending } = await readReady(reader, headers.has('content-length'))
  const ready = Buffer.concat(chunks)
  const injection = new Injection(app, () => request)
  injection.read(ready)
  if (pending) return respond(streamWithEnding(injection, ready, pending, reader))
  if (!injection.isWanted) return respond(ready)

  const page = await injection.complete(ready)
  if (!Buffer.isBuffer(page)) {
    for (const cookie of headers.getSetCookie()) page.headers.append('set-cookie', cookie)
    return page
  }
  if (headers.has('content-length')) headers.set('content-length', String(page.length))
  if (headers.has('etag')) headers.set('etag', weakTag(headers.get('etag') ?? ''))
  return respond(page)
}
