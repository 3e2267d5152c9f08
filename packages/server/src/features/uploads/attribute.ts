import { isRecord, own } from '../../../../protocol/src/values.js'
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
  const held = new Set(files.length > 0 ? filesIn(run.get(field)).map(keyOf) : [])
  if (files.some((file) => !held.has(keyOf(file)))) refuse(field)
}

/** The files that a field is to hold, each checked. Those from the signed snapshot are taken as they are. */
function ticketsFor(run: Run, field: string, written: unknown): UploadTicket[] {
  const held = filesIn(run.get(field))
  const items = written == null ? [] : [written].flat()
  if (written != null && Array.isArray(written) !== holdsList(run, field)) refuse(field)
  return items.map((item) => {
    const ref = isRecord(item) ? item.ref : undefined
    const ticket = openTicket(run.app, 'upload', ref) as UploadTicket | undefined
    const isHeld = held.some((file) => keyOf(file) === ticket?.key)
    return ticket && (isHeld || isIssuedFor(run, field, ticket)) ? ticket : refuse(field)
  })
}

/**
 * Checks the files of an update before any of the component's code runs. Expired and surplus files
 * are taken out with a message, and the actions wait for the user to see it.
 */
export function checkUploads(update: Update): void {
  const { run, request } = update
  for (const [field, rules] of uploadFieldsOf(run.definition)) {
    const isWritten = Object.hasOwn(request.diffs, field)
    const items = [(isWritten ? own(request.diffs, field) : run.get(field)) ?? []].flat()
    const tickets = isWritten
      ? ticketsFor(run, field, request.diffs[field])
      : items.map((item) => (item instanceof UploadedFile ? UploadedFile.ticketOf(item) : undefined))
    const expired = tickets.filter((ticket) => ticket !== undefined && hasExpired(ticket))
    const live = items.filter((_, index) => !expired.includes(tickets[index]) || !tickets[index])
    const kept = isWritten ? live.slice(0, rules.maxFiles) : live
    const value = holdsList(run, field) ? kept : (kept[0] ?? null)

    if (isWritten) {
      request.diffs[field] = value as never
      delete run.errors[field]
    }
    if (kept.length === items.length) continue
    if (!isWritten) run.set(field, value)
    const messages = expired.map((ticket) => `${ticket?.name} has expired. Choose it again.`)
    if (kept.length < live.length) messages.push(tooMany(rules.maxFiles))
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
