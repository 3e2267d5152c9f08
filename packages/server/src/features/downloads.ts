import { createReadStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import { basename } from 'node:path'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import type { Download } from '../../../protocol/src/wire/downloads.js'
import { LiVueError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { extendComponent, type Component } from '../kernel/component.js'
import { endpointsOf } from '../kernel/endpoints.js'
import { runOf, type Run } from '../kernel/run.js'
import { safeFileName } from './temporary-files/file-name.js'
import { temporaryFilesOf } from './temporary-files/index.js'
import { UNKNOWN_KIND, kindOfName } from './temporary-files/kinds.js'
import { withinQuota } from './temporary-files/quota.js'
import { respondWithFile, sealTicket, ticketInQuery } from './temporary-files/tickets.js'

type Piece = string | Uint8Array

/** Text, bytes, a blob, or their pieces from a stream or a generator. */
export type DownloadContent = Piece | ArrayBuffer | Blob | Iterable<Piece> | AsyncIterable<Piece>

export interface DownloadOptions {
  /** The media type. By default the name's extension gives it. */
  type?: string
}

declare module '../kernel/component.js' {
  interface Component {
    /**
     * Has the browser save `content` as a file, once the action has succeeded.
     * @example this.download(rowsAsCsv(), 'orders.csv')
     */
    download(content: DownloadContent, name: string, options?: DownloadOptions): void
    /** The same for a file on this machine. Never build `path` from user input. */
    downloadFile(
      path: string | URL,
      name?: string,
      options?: DownloadOptions & { deleteAfter?: boolean },
    ): void
  }
}

interface Offer extends DownloadOptions {
  name: string
  open(): DownloadContent
  /** Runs last, whether or not the content was read. */
  close(): unknown
}

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/

/** Extra lifetime for a download's file, so that the time spent writing it does not shorten the time to fetch it. */
const SPOOL_SECONDS = 600

const offers = (): Offer[] => []

function offer(component: Component, download: Offer): void {
  const run = runOf(component)
  const { name, type } = download
  const fail = (problem: string): never => {
    throw new LiVueError('download.invalid', problem)
  }
  if (!run.exchange.isUpdate)
    fail('A download cannot start while a page is rendered. Call download() in an action.')
  if (typeof name !== 'string')
    fail(`A download's name is ${describe(name)}. Write this.download(content, 'name.csv').`)
  if (type !== undefined && !MEDIA_TYPE.test(type))
    fail(`"${type}" is no media type. Give one such as "text/csv".`)
  run.local(offers).push(download)
}

function piecesOf(content: DownloadContent): Iterable<unknown> | AsyncIterable<unknown> {
  if (content instanceof Blob) return content.stream()
  const isList = content instanceof Object && (Symbol.iterator in content || Symbol.asyncIterator in content)
  return isList && !ArrayBuffer.isView(content) ? (content as AsyncIterable<unknown>) : [content]
}

function toBytes(piece: unknown): Uint8Array {
  if (typeof piece === 'string') return Buffer.from(piece)
  if (piece instanceof ArrayBuffer) return new Uint8Array(piece)
  if (piece instanceof Uint8Array) return piece
  throw new LiVueError(
    'download.invalid',
    `A download cannot hold ${describe(piece)}. Give text, bytes, a Blob, or a stream of text or bytes.`,
  )
}

/** The content goes to the shared storage now, because the browser's request for it may reach another process. */
async function spool({ app, exchange }: Run, download: Offer): Promise<Download> {
  const files = temporaryFilesOf(app)
  const name = safeFileName(download.name)
  const type = download.type ?? (kindOfName(name) ?? UNKNOWN_KIND).type
  let size = 0
  async function* content(): AsyncGenerator<Uint8Array> {
    for await (const piece of piecesOf(download.open())) {
      const bytes = toBytes(piece)
      size += bytes.length
      yield bytes
    }
  }
  const key = await files.write(
    withinQuota(exchange, 'downloadQuota', content()),
    files.downloadLifetime + SPOOL_SECONDS,
  )
  const until = Date.now() + files.downloadLifetime * 1000
  return {
    token: sealTicket(app, 'download', { key, name, type, size, until, owner: exchange.identity }),
    name,
  }
}

/** Runs a step, then stores the downloads that it offered. If it fails they are dropped. */
async function withDownloads<Result>(run: Run, step: () => Promise<Result>): Promise<Result> {
  const offered = run.local(offers)
  const earlier = offered.splice(0)
  try {
    const result = await step()
    for (const download of offered) {
      const stored = await spool(run, download)
      run.effects.download = run.effects.download ? [run.effects.download, stored].flat() : stored
    }
    return result
  } finally {
    for (const download of offered.splice(0, offered.length, ...earlier)) await download.close()
  }
}

extendComponent({
  download(content, name, options) {
    // Until it is read, a Node stream's failure would have no listener and end the process.
    const stream = content instanceof Readable ? content.on('error', () => {}) : undefined
    offer(this as Component, { ...options, name, open: () => content, close: () => stream?.destroy() })
  },
  downloadFile(path, name = basename(path instanceof URL ? fileURLToPath(path) : path), options = {}) {
    const close = (): unknown => options.deleteAfter && rm(path, { force: true })
    offer(this as Component, { ...options, name, open: () => createReadStream(path), close })
  },
})

export function downloads(app: App): void {
  app.steps.call.wrap(({ run }, next) => withDownloads(run, next))
  app.steps.phase.wrap(({ run, name }, next) =>
    run.exchange.isUpdate && run.hasCodeIn(name) ? withDownloads(run, next) : next(),
  )
  endpointsOf(app).set('download', async (exchange) =>
    respondWithFile(exchange, await ticketInQuery(exchange, 'download'), 'attachment'),
  )
}
