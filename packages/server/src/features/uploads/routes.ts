import { isRecord } from '../../../../protocol/src/values.js'
import { tooMany } from '../../../../protocol/src/wire/uploads.js'
import { LiVueError } from '../../errors.js'
import { readJson } from '../../kernel/body.js'
import { jsonResponse, type Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'
import { checkPost } from '../../kernel/origin.js'
import { temporaryFilesOf } from '../temporary-files/index.js'
import { openTicket, respondWithFile, ticketInQuery } from '../temporary-files/tickets.js'
import { rulesOf } from './attribute.js'
import { readMultipart } from './multipart.js'
import { checkPermit } from './permits.js'
import { FileRefusal, discardFiles, receiveFile, type Destination } from './receive.js'
import { canPreview, type UploadedFile } from './uploaded-file.js'

/** Generous room for one part's headers, and for the fields. */
const PART_OVERHEAD = 16 * 1024
const MAX_REFS = 1000
const FIELDS = ['component', 'property', 'checksum']

const malformed = (what: string): LiVueError =>
  new LiVueError('request.malformed', `The request is malformed: ${what}.`, 400)

/** The fields come first, so that nothing is stored for a sender who may not upload. */
function destinationOf(exchange: Exchange, fields: Map<string, string>): Destination & { maxFiles: number } {
  const { registry, limits } = exchange.app
  const [component, field, token] = FIELDS.map((name) => fields.get(name))
  if (!component || !field || !token) throw malformed(`${FIELDS.join(', ')} must come before the first file`)
  const { isList } = checkPermit(exchange, component, field, token)
  const rules = rulesOf(registry.find(component), field)
  if (!rules)
    throw new LiVueError('request.expired', `"${field}" no longer takes files. Reload the page.`, 410)
  const mostFiles = isList ? limits.uploadCount : 1
  if (
    Number(exchange.request.headers.get('content-length')) >
    (limits.uploadSize + PART_OVERHEAD) * mostFiles
  )
    throw limitError('uploadSize', limits.uploadSize)
  return { component, field, rules, maxFiles: isList ? rules.maxFiles : 1 }
}

function describe(file: UploadedFile): object {
  return { ...file.toJSON(), __livue_upload: undefined }
}

/** `POST /livue/upload` */
export async function handleUpload(exchange: Exchange): Promise<Response> {
  checkPost(exchange)
  await exchange.identify()
  const fields = new Map<string, string>()
  const received = new Map<number, UploadedFile>()
  const errors: { index: number; file: string; error: string }[] = []
  let destination: ReturnType<typeof destinationOf> | undefined
  let isSeveral = false
  try {
    await readMultipart(exchange, {
      field(name, value) {
        if (FIELDS.includes(name)) fields.set(name, value)
      },
      async file(part) {
        destination ??= destinationOf(exchange, fields)
        const index = received.size + errors.length
        if (index === 0) isSeveral = part.field === 'files[]'
        if (isSeveral ? part.field !== 'files[]' : part.field !== 'file' || index > 0)
          throw malformed('send one "file", or several "files[]"')
        try {
          if (received.size >= destination.maxFiles) throw new FileRefusal(tooMany(destination.maxFiles))
          received.set(index, await receiveFile(exchange, part, destination))
        } catch (error) {
          if (!(error instanceof FileRefusal)) throw error
          errors.push({ index, file: part.name, error: error.message })
        }
      },
    })
  } catch (error) {
    await discardFiles(exchange, [...received.values()])
    throw error
  }

  if (isSeveral)
    return jsonResponse({
      results: [...received].map(([index, file]) => ({ index, ...describe(file) })),
      errors,
    })
  const [file] = received.values()
  if (file) return jsonResponse(describe(file))
  if (!errors[0]) throw malformed('it holds no file')
  return jsonResponse(
    { code: 'validation', message: errors[0].error, errors: { file: [errors[0].error] } },
    422,
  )
}

/** `POST /livue/upload-remove` */
export async function handleRemoval(exchange: Exchange): Promise<Response> {
  const { app } = exchange
  checkPost(exchange)
  const body = await readJson(exchange)
  if (!isRecord(body) || !Array.isArray(body.refs) || body.refs.length > MAX_REFS)
    throw malformed(`it needs a list of at most ${MAX_REFS} "refs"`)
  await exchange.identify()
  let deleted = 0
  for (const ref of new Set(body.refs)) {
    const ticket = openTicket(app, 'upload', ref)
    if (!ticket || ticket.owner !== exchange.identity) continue
    if ((await temporaryFilesOf(app).storage.delete(ticket.key)) !== false) deleted++
  }
  return jsonResponse({ deleted })
}

/** `GET /livue/upload-preview?token=…` */
export async function handlePreview(exchange: Exchange): Promise<Response> {
  const ticket = await ticketInQuery(exchange, 'upload')
  if (!canPreview(ticket.type)) throw new LiVueError('request.not-found', 'Only images have a preview.', 404)
  return respondWithFile(exchange, ticket, 'inline')
}
