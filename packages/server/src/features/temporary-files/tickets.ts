import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import type { Exchange } from '../../kernel/exchange.js'
import { contentDisposition } from './file-name.js'
import { expiryOf, temporaryFilesOf } from './index.js'

/** The reference to a stored file that the browser is given, encrypted. Any process can decrypt it. */
export interface Ticket {
  key: string
  name: string
  type: string
  size: number
  /** The identity that it was issued to. */
  owner?: string
  /** When it expires, if that is before its file does. */
  until?: number
}

type Purpose = 'upload' | 'download'

const VERSION = '1.'

export function sealTicket({ keys }: App, purpose: Purpose, ticket: Ticket): string {
  return VERSION + keys.encrypt(purpose, JSON.stringify(ticket))
}

/** Gives nothing for text that this server did not issue for this purpose. */
export function openTicket({ keys }: App, purpose: Purpose, sealed: unknown): Ticket | undefined {
  const isCurrent = typeof sealed === 'string' && sealed.startsWith(VERSION)
  const text = isCurrent && keys.decrypt(purpose, sealed.slice(VERSION.length))
  return text ? (JSON.parse(text) as Ticket) : undefined
}

export const hasExpired = ({ key, until = expiryOf(key) }: Ticket): boolean => !(until > Date.now())

function toStream(content: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const chunks = content[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const chunk = await chunks.next()
      if (chunk.done) controller.close()
      else controller.enqueue(chunk.value)
    },
    // Cancelling an iterator that never started would leave its file open, so the first chunk is read at once.
    start: (controller) =>
      chunks.next().then((chunk) => (chunk.done ? controller.close() : controller.enqueue(chunk.value))),
    async cancel() {
      await chunks.return?.()
    },
  })
}

export async function streamOf(app: App, { key, name }: Ticket): Promise<ReadableStream<Uint8Array>> {
  const content = await temporaryFilesOf(app).storage.read(key)
  if (content) return toStream(content)
  throw new LiVueError(
    'files.missing',
    `"${name}" is not in the storage. It was deleted or has expired, or it is on another machine: give every process the same files.storage.`,
    410,
  )
}

/** The ticket in a request's `token` parameter, if it is good and is the sender's. */
export async function ticketInQuery(exchange: Exchange, purpose: Purpose): Promise<Ticket> {
  const ticket = openTicket(exchange.app, purpose, new URL(exchange.request.url).searchParams.get('token'))
  await exchange.identify()
  if (!ticket || ticket.owner !== exchange.identity) {
    throw new LiVueError('request.token', 'This link is not valid, or was made for someone else.', 403)
  }
  if (hasExpired(ticket))
    throw new LiVueError('request.expired', 'This link has expired. Ask for the file again.', 410)
  return ticket
}

/** Answers with a stored file, in a way that no browser runs as a page of this site. */
export async function respondWithFile(
  { app, request }: Exchange,
  ticket: Ticket,
  disposition: 'attachment' | 'inline',
): Promise<Response> {
  const body = await streamOf(app, ticket)
  if (request.method === 'HEAD') await body.cancel()
  return new Response(request.method === 'HEAD' ? null : body, {
    headers: {
      'Content-Type': ticket.type,
      'Content-Length': String(ticket.size),
      'Content-Disposition': contentDisposition(disposition, ticket.name),
      'Content-Security-Policy': "default-src 'none'; sandbox",
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'private, no-store',
    },
  })
}
