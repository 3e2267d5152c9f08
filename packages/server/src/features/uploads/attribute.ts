import { isRecord } from '../../../../protocol/src/values.js'
import { tooMany } from '../../../../protocol/src/wire/uploads.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { defineAttribute } from '../../kernel/decorator.js'
import type { Definition } from '../../kernel/definition.js'
import { runOf, type Run } from '../../kernel/run.js'
import type { Update } from '../../kernel/update.js'
import { perClass } from '../../kernel/per-class.js'
import { hasExpired, openTicket } from '../temporary-files/tickets.js'
import { holdsList, issuePermit } from './permits.js'
import { FileRules, type UploadOptions } from './rules.js'
import { UploadedFile, type UploadTicket } from './uploaded-file.js'

/** Tells the kernel that a field which is still empty holds files. */
const SAMPLE = new UploadedFile(
  {} as App,
  { key: '', name: '', type: '', size: 0, extension: '', field: '' },
  '',
)

export class UploadAttribute extends Attribute {
  readonly rules: FileRules

  constructor(options?: UploadOptions) {
    super()
    this.rules = new FileRules(options)
  }

  declare(definition: Definition): void {
    definition.fields.get(this.name)?.samples.push(null, SAMPLE, [SAMPLE])
  }

  dehydrate(): void {
    const run = runOf(this.component)
    const { isGuarded, isReadOnly } = run.definition.fields.get(this.name) ?? {}
    if (isGuarded || isReadOnly) {
      throw new LiVueError(
        'attribute.invalid',
        `The browser must be able to set "${this.name}" to upload to it. Keep @Upload() on it, and move the file to a second, guarded field in an action.`,
      )
    }
    run.memo.uploads = { ...run.memo.uploads, [this.name]: issuePermit(run, this.name, this.rules) }
  }
}

/**
 * Makes a field state that holds an uploaded file, or a list of them if its default is `[]`.
 * @example @Upload({ accept: 'image/*', maxSize: '2 MB' }) photo: UploadedFile | null = null
 */
export const Upload = defineAttribute(UploadAttribute, 'property')

const uploadFieldsOf = perClass(
  (definition) => new Map(definition.attributes(UploadAttribute).map(({ name, rules }) => [name, rules])),
)

export const rulesOf = (definition: Definition | undefined, field: string): FileRules | undefined =>
  definition && uploadFieldsOf(definition).get(field)

/** The files anywhere in a value of the state. */
function filesIn(value: unknown): UploadedFile[] {
  if (value instanceof UploadedFile) return [value]
  if (value instanceof Map || value instanceof Set) return [...value.values()].flatMap(filesIn)
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(filesIn) : []
}

const keyOf = (file: UploadedFile): string => UploadedFile.ticketOf(file).key

function refuse(field: string): never {
  throw new LiVueError(
    'request.upload',
    `"${field}" takes only files that this user has uploaded to it. Use livue.upload(), or v-model on a file input.`,
    403,
  )
}

const isIssuedFor = (run: Run, field: string, ticket?: UploadTicket): ticket is UploadTicket =>
  ticket?.component === run.name && ticket.field === field && ticket.owner === run.exchange.identity

/** A field without `@Upload()` can hold a file that an action put there. The browser may drop it, but not bring another. */
export function checkCarriedFiles(run: Run, field: string, value: unknown): void {
  const files = rulesOf(run.definition, field) ? [] : filesIn(value)
  if (files.length === 0) return
  // Counted, so that the browser cannot multiply a file either.
  const held = new Map<string, number>()
  for (const key of filesIn(run.get(field)).map(keyOf)) held.set(key, (held.get(key) ?? 0) + 1)
  for (const key of files.map(keyOf)) {
    const left = held.get(key) ?? 0
    if (left === 0) refuse(field)
    held.set(key, left - 1)
  }
}

/** An item of an upload field, with its ticket if it is a file. */
type Entry = [item: unknown, ticket?: UploadTicket]

/** The files that the browser wrote, each checked and each once. Those from the signed snapshot are taken as they are. */
function writtenEntries(run: Run, field: string, written: unknown): Entry[] {
  if (written == null) return []
  if (Array.isArray(written) !== holdsList(run, field)) refuse(field)
  const held = new Set(filesIn(run.get(field)).map(keyOf))
  // By the storage key, as one reference can be spelled in several ways that decrypt alike.
  const entries = new Map<string, Entry>()
  for (const item of [written].flat()) {
    const ref = isRecord(item) ? item.ref : undefined
    const ticket = (openTicket(run.app, 'upload', ref) as UploadTicket | undefined) ?? refuse(field)
    const { key } = ticket
    if (!held.has(key) && !isIssuedFor(run, field, ticket)) refuse(field)
    if (!entries.has(key)) entries.set(key, [item, ticket])
  }
  return [...entries.values()]
}

const heldEntries = (run: Run, field: string): Entry[] =>
  [run.get(field) ?? []]
    .flat()
    .map((item) => [item, item instanceof UploadedFile ? UploadedFile.ticketOf(item) : undefined])

/**
 * Checks the files of an update before any of the component's code runs. Expired and surplus files
 * are taken out with a message, and the actions wait for the user to see it.
 */
export function checkUploads(update: Update): void {
  const { run, request } = update
  for (const [field, rules] of uploadFieldsOf(run.definition)) {
    const isWritten = Object.hasOwn(request.diffs, field)
    const entries = isWritten ? writtenEntries(run, field, request.diffs[field]) : heldEntries(run, field)
    const live: unknown[] = []
    const messages: string[] = []
    for (const [item, ticket] of entries) {
      if (ticket && hasExpired(ticket)) messages.push(`${ticket.name} has expired. Choose it again.`)
      else live.push(item)
    }
    // An action may have put more files in the list than the browser may add.
    const room = Math.max(run.app.limits.uploadCount, heldEntries(run, field).length)
    const maxFiles = Math.min(rules.maxFiles, room)
    const kept = isWritten ? live.slice(0, maxFiles) : live
    const value = holdsList(run, field) ? kept : (kept[0] ?? null)

    if (isWritten) {
      request.diffs[field] = value as never
      delete run.errors[field]
    }
    if (kept.length === entries.length) continue
    if (!isWritten) run.set(field, value)
    if (kept.length < live.length) messages.push(tooMany(maxFiles))
    run.local(problems).set(field, messages)
    run.isHalted = true
  }
}

const problems = (): Map<string, string[]> => new Map()

/** Runs last, so that a message such as that of `required` does not hide why the field was emptied. */
export function showProblems(run: Run): void {
  if (uploadFieldsOf(run.definition).size === 0) return
  for (const [field, messages] of run.local(problems)) run.errors[field] = messages
}
