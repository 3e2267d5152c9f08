import { tooLarge } from '../../../../protocol/src/wire/uploads.js'
import type { Exchange } from '../../kernel/exchange.js'
import { temporaryFilesOf } from '../temporary-files/index.js'
import { HEAD_BYTES, kindOfContent, kindOfName } from '../temporary-files/kinds.js'
import { withinQuota } from '../temporary-files/quota.js'
import { sealTicket } from '../temporary-files/tickets.js'
import { readMultipart, type FilePart } from './multipart.js'
import { FileRules } from './rules.js'
import { UploadedFile, type UploadTicket } from './uploaded-file.js'

/** A file breaks its field's rules. The message is for the user. */
export class FileRefusal extends Error {}

export interface Destination {
  component?: string
  field: string
  rules: FileRules
}

const NO_RULES = new FileRules()

/** Streams one file into the temporary storage. Its name is checked first, and its content as it passes. */
export async function receiveFile(
  exchange: Exchange,
  { name, content }: FilePart,
  { component, field, rules }: Destination,
): Promise<UploadedFile> {
  const { app, identity } = exchange
  const accepted = `Choose one of these: ${rules.accept.join(', ')}.`
  if (!rules.takesName(name)) throw new FileRefusal(`${name} is not of an accepted type. ${accepted}`)
  let head = Buffer.alloc(0)
  let size = 0
  let failure: unknown

  function checkContent(): void {
    if (rules.takesContent(name, kindOfContent(head, name))) return
    throw new FileRefusal(
      `${name} ${size === 0 ? 'is empty' : kindOfName(name) ? 'is not what its name says' : 'is not of an accepted type'}. ${accepted}`,
    )
  }

  async function* checked(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of withinQuota(exchange, 'uploadQuota', content)) {
        size += chunk.length
        if (size > rules.maxSize) throw new FileRefusal(tooLarge(name, rules.maxSize))
        if (head.length < HEAD_BYTES) {
          head = Buffer.concat([head, chunk], Math.min(size, HEAD_BYTES))
          if (head.length === HEAD_BYTES) checkContent()
        }
        yield chunk
      }
      if (head.length < HEAD_BYTES) checkContent()
    } catch (error) {
      throw (failure = error)
    }
  }

  const files = temporaryFilesOf(app)
  // A storage's client may wrap the content's error in one of its own.
  const key = await files
    .write(checked(), files.uploadLifetime)
    .catch((error) => Promise.reject(failure ?? error))
  const kind = kindOfContent(head, name)
  const extension = rules.extensionFor(name, kind)
  const ticket: UploadTicket = {
    key,
    name,
    type: kind.type,
    size,
    owner: identity,
    extension,
    component,
    field,
  }
  return new UploadedFile(app, ticket, sealTicket(app, 'upload', ticket))
}

export function discardFiles({ app }: Exchange, files: UploadedFile[]): Promise<unknown> {
  return Promise.all(files.map((file) => temporaryFilesOf(app).discard(UploadedFile.ticketOf(file).key)))
}

export interface MultipartBody {
  fields: [name: string, value: string][]
  files: [name: string, file: UploadedFile][]
}

/** Reads a whole multipart form, with its files in the temporary storage. If it fails, none is kept. */
export async function readForm(exchange: Exchange): Promise<MultipartBody> {
  const form: MultipartBody = { fields: [], files: [] }
  await exchange.identify()
  try {
    await readMultipart(exchange, {
      field: (name, value) => void form.fields.push([name, value]),
      async file(part) {
        const field = part.field.replace(/\[\]$/, '')
        form.files.push([part.field, await receiveFile(exchange, part, { field, rules: NO_RULES })])
      },
    })
    return form
  } catch (error) {
    await discardFiles(
      exchange,
      form.files.map(([, file]) => file),
    )
    throw error
  }
}
