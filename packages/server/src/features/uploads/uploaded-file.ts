import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { UploadedFileData } from '../../../../protocol/src/wire/uploads.js'
import { ValidationError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { temporaryFilesOf } from '../temporary-files/index.js'
import { readsAsText } from '../temporary-files/kinds.js'
import { saveFile } from '../temporary-files/storage.js'
import { streamOf, type Ticket } from '../temporary-files/tickets.js'

export interface UploadTicket extends Ticket {
  extension: string
  /** The component whose rules it passed. Absent for a file sent to an ordinary route. */
  component?: string
  field: string
}

/** Images that browsers show and that cannot hold a script. */
export const canPreview = (type: string): boolean => /^image\/(png|jpeg|gif|webp|avif|bmp)$/.test(type)

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** A file that a user has sent. It waits in the temporary storage, so keep what you need with `store()` or `stream()`. */
export class UploadedFile {
  /** The user's name for it, without a path or unsafe characters. It is still user input. */
  readonly originalName: string
  /** Told from the content, and never taken from the browser. */
  readonly mimeType: string
  /** In bytes. */
  readonly size: number
  /** An extension that fits the content and is safe to store it under, without the dot. */
  readonly extension: string
  /** For an image, an address at which its sender can see it. */
  readonly previewUrl: string | null

  readonly #app: App
  readonly #ticket: UploadTicket
  readonly #ref: string
  #inMemory?: Blob

  /** @internal */
  constructor(app: App, ticket: UploadTicket, ref: string) {
    this.#app = app
    this.#ticket = ticket
    this.#ref = ref
    this.originalName = ticket.name
    this.mimeType = ticket.type
    this.size = ticket.size
    this.extension = ticket.extension
    this.previewUrl = canPreview(ticket.type) ? `${app.endpoint}/upload-preview?token=${ref}` : null
  }

  /** @internal */
  static ticketOf(file: UploadedFile): UploadTicket {
    return file.#ticket
  }

  /** @internal Keeps the content readable through this object, after the storage has lost it. */
  static async copyToMemory(file: UploadedFile): Promise<void> {
    file.#inMemory = new Blob([(await file.bytes()) as BlobPart])
  }

  async stream(): Promise<ReadableStream<Uint8Array>> {
    return this.#inMemory?.stream() ?? streamOf(this.#app, this.#ticket)
  }

  /** The whole file, in memory. */
  async bytes(): Promise<Uint8Array> {
    return buffer(await this.stream())
  }

  /**
   * The whole file as text, in the encoding that its byte-order mark names, or else in `encoding`.
   * A file that is neither fails validation, so that no letter is silently replaced.
   */
  async text(encoding = 'utf-8'): Promise<string> {
    const bytes = await this.bytes()
    const decoder = new TextDecoder(markedEncoding(bytes) ?? encoding, { fatal: true })
    try {
      // As a stream, because Node's shortcut for whole buffers reads Windows-1252 as Latin-1.
      const text = decoder.decode(bytes, { stream: true }) + decoder.decode()
      // UTF-16 without a mark is valid UTF-8, with a zero beside each letter.
      if (!text.includes('\0') || readsAsText(text)) return text
    } catch {
      // Reported below.
    }
    const expected = decoder.encoding.toUpperCase()
    throw new ValidationError({
      [this.#ticket.field]:
        `${this.originalName} is not ${expected} text. Save it as ${expected}, then choose it again.`,
    })
  }

  /** Copies it into a folder, under a new random name with its `extension`. Gives the path. */
  async store(directory: string): Promise<string> {
    const path = join(directory, `${randomBytes(16).toString('hex')}.${this.extension}`)
    await saveFile(path, await this.stream())
    return path
  }

  /** Removes it from the temporary storage now, and not when it expires. */
  async delete(): Promise<void> {
    await temporaryFilesOf(this.#app).storage.delete(this.#ticket.key)
  }

  /** What the browser holds in its place. */
  toJSON(): UploadedFileData {
    const { originalName, mimeType, size, previewUrl } = this
    return { __livue_upload: true, ref: this.#ref, originalName, mimeType, size, previewUrl }
  }
}
