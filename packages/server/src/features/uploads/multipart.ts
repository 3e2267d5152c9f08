import type { BusboyFileStream, BusboyInstance } from '@fastify/busboy'
import { loadBusboy } from '../../deferred.js'
import { LiVueError } from '../../errors.js'
import { limitedBody } from '../../kernel/body.js'
import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'
import { safeFileName } from '../temporary-files/file-name.js'

export interface FilePart {
  field: string
  /** The sender's name for the file, made safe. */
  name: string
  /** Fails once it passes the `uploadSize` limit. What is left unread is skipped. */
  content: AsyncIterable<Uint8Array>
}

export interface PartHandlers {
  field(name: string, value: string): void
  file(part: FilePart): Promise<void>
}

const SLICE_BYTES = 64 * 1024
/** What the parser may have taken in and not yet handed to a file. */
const BUFFERED_BYTES = 16 * SLICE_BYTES

export const isMultipart = (request: Request): boolean =>
  /^multipart\/form-data\s*(;|$)/i.test(request.headers.get('content-type') ?? '')

const malformed = (cause: unknown): LiVueError =>
  new LiVueError('request.malformed', 'The multipart body is cut short or not valid. Send it again.', 400, {
    cause,
  })

function createParser({ request, app }: Exchange): BusboyInstance {
  if (!isMultipart(request)) {
    throw new LiVueError('request.content-type', 'Files are sent as multipart/form-data.', 415)
  }
  const { Busboy } = loadBusboy()
  try {
    return new Busboy({
      headers: { 'content-type': request.headers.get('content-type') as string },
      limits: { files: app.limits.uploadCount, fieldSize: app.limits.bodySize + 1 },
    })
  } catch (cause) {
    throw malformed(cause)
  }
}

/** Browsers write these three characters of a name as escapes, and no others. */
const unescapeName = (name = ''): string =>
  name.replace(/%(22|0D|0A)/g, (escape) => decodeURIComponent(escape))

/**
 * Reads a multipart body within the app's limits. Parts are handled in order, one at a time, and
 * the body is read no faster than they are. No handler is still running when this settles.
 */
export async function readMultipart(exchange: Exchange, handlers: PartHandlers): Promise<void> {
  const { bodySize, uploadSize, uploadCount } = exchange.app.limits
  const parser = createParser(exchange)
  const body = limitedBody(exchange, uploadSize * uploadCount + bodySize, 'uploadSize').getReader()
  const files: BusboyFileStream[] = []
  let handled = Promise.resolve()
  let fieldBytes = 0
  let failure: { error: unknown } | undefined
  let interrupt: (error: unknown) => void = () => {}

  function fail(error: unknown): void {
    failure ??= { error }
    for (const file of files) file.destroy(failure.error as Error)
    interrupt(failure.error)
  }

  /**
   * Waits for a step, unless the reading fails first. Racing each step against one long-lived promise
   * would retain every chunk.
   */
  const unlessFailed = <Value>(step: Promise<Value>): Promise<Value> =>
    new Promise((resolve, reject) => {
      interrupt = reject
      step.then(resolve, reject)
      if (failure) reject(failure.error)
    })

  function inTurn(handle: () => void | Promise<void>): void {
    handled = handled.then(() => (failure ? undefined : handle())).catch(fail)
  }

  async function* contentOf(file: BusboyFileStream): AsyncGenerator<Uint8Array> {
    for await (const chunk of file.iterator({ destroyOnReturn: false })) {
      if (file.bytesRead > uploadSize) throw limitError('uploadSize', uploadSize)
      yield chunk as Uint8Array
    }
  }

  // `finish` fires as soon as the closing boundary is read, which may be long before the body ends, so listen from
  // the start.
  const finished = new Promise((resolve) => parser.once('finish', resolve))
  parser.on('error', (cause) => fail(malformed(cause)))
  parser.on('filesLimit', () => fail(limitError('uploadCount', uploadCount)))
  parser.on('field', (given: string | undefined, value) => {
    const name = unescapeName(given)
    fieldBytes += name.length + Buffer.byteLength(value)
    if (fieldBytes > bodySize) fail(limitError('bodySize', bodySize))
    inTurn(() => handlers.field(name, value))
  })
  parser.on('file', (field, file, name) => {
    files.push(file.on('error', (cause) => fail(malformed(cause))))
    inTurn(async () => {
      const content = contentOf(file)
      // A file input that was left empty is sent as a part with an empty name.
      if (name !== '')
        await handlers.file({ field: unescapeName(field), name: safeFileName(unescapeName(name)), content })
      await content.return(undefined)
      for await (const _ of contentOf(file));
    })
  })

  try {
    let readBytes = 0
    for (let chunk; (chunk = (await unlessFailed(body.read())).value);) {
      for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
        const slice = chunk.subarray(start, start + SLICE_BYTES)
        await unlessFailed(new Promise((written) => parser.write(slice, written)))
        readBytes += slice.length
        const outsideFiles = files.reduce((bytes, file) => bytes - file.bytesRead, readBytes)
        if (outsideFiles > bodySize + BUFFERED_BYTES) throw limitError('bodySize', bodySize)
      }
    }
    parser.end()
    await unlessFailed(finished)
  } catch (error) {
    fail(error)
  }
  await handled
  if (failure) throw failure.error
}
