import { isRecord, mapValues, own } from '../../../../protocol/src/values.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import { Header, TYPED_FIELD } from '../../../../protocol/src/wire/routes.js'
import { LiVueError, ValidationError, describe } from '../../errors.js'
import { readJson, readText } from '../../kernel/body.js'
import type { Exchange } from '../../kernel/exchange.js'
import { isMultipart, readMultipart } from '../uploads/multipart.js'
import { FileRefusal, discardFiles, receiveFile } from '../uploads/receive.js'
import { FileRules, type UploadOptions } from '../uploads/rules.js'
import type { UploadedFile } from '../uploads/uploaded-file.js'
import { checkKey, checkKeys, stateFromFields, takeComponents } from './fields.js'

/** What the browser sent. All of it is user input. */
export interface Sent {
  state: JsonObject
  /** The state of the components that `includeComponents` chose, by name. */
  components: Record<string, JsonObject | undefined>
  /** By the name of the input: a list if it is `multiple`, and otherwise one file. */
  files: Record<string, UploadedFile | UploadedFile[] | undefined>
}

type Body = Omit<Sent, 'components'>

export const isRead = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD'

async function readUpload(exchange: Exchange, declared?: Record<string, FileRules>): Promise<Body> {
  const fields: [string, string][] = []
  const received = new Map<string, { isList: boolean; files: UploadedFile[] }>()
  let typed = ''
  try {
    await readMultipart(exchange, {
      field(name, value) {
        if (name === TYPED_FIELD) typed = value
        else fields.push([name, value])
      },
      async file(part) {
        const field = part.field.replace(/\[\]$/, '')
        checkKey(field)
        const rules = declared ? own(declared, field) : new FileRules()
        if (!rules) throw new ValidationError({ [field]: `No file is expected for "${field}".` })
        const group = received.get(field) ?? { isList: field !== part.field, files: [] }
        received.set(field, group)
        if (group.files.length >= rules.maxFiles)
          throw new ValidationError({
            [field]: `Choose at most ${rules.maxFiles} file${rules.maxFiles === 1 ? '' : 's'}.`,
          })
        try {
          group.files.push(await receiveFile(exchange, part, { field, rules }))
        } catch (error) {
          throw error instanceof FileRefusal ? new ValidationError({ [field]: error.message }) : error
        }
      },
    })
    const files = mapValues(Object.fromEntries(received), (group) =>
      group.isList || group.files.length > 1 ? group.files : group.files[0],
    )
    const state = stateFromFields(exchange, fields, typed)
    checkKeys(state)
    return { state, files }
  } catch (error) {
    await discardFiles(
      exchange,
      [...received.values()].flatMap(({ files }) => files),
    )
    throw error
  }
}

async function readState(exchange: Exchange): Promise<JsonObject> {
  const { request } = exchange
  const { headers } = request
  if (isRead(request))
    return stateFromFields(exchange, new URL(request.url).searchParams, headers.get(Header.typed) ?? '')
  if (!request.body || headers.get('content-length') === '0') return {}
  if (/^application\/x-www-form-urlencoded/i.test(headers.get('content-type') ?? ''))
    return stateFromFields(exchange, new URLSearchParams(await readText(exchange)))
  const state = await readJson(exchange)
  if (isRecord(state)) return state
  throw new LiVueError('request.malformed', `The body must be a JSON object, and is ${describe(state)}.`, 400)
}

async function readWithoutFiles(exchange: Exchange): Promise<Body> {
  const state = await readState(exchange)
  checkKeys(state)
  return { state, files: {} }
}

/** Reads the query, the JSON or the form, within the app's limits and the route's rules for files. */
export async function readSent(exchange: Exchange, uploads?: Record<string, UploadOptions>): Promise<Sent> {
  const rules = uploads && mapValues(uploads, (options) => new FileRules(options))
  const { state, files } =
    isMultipart(exchange.request) && !isRead(exchange.request)
      ? await readUpload(exchange, rules)
      : await readWithoutFiles(exchange)
  return { state, files, components: takeComponents(state) }
}
