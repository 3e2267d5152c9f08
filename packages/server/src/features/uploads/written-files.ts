import { isRecord } from '../../../../protocol/src/values.js'
import { tooMany } from '../../../../protocol/src/wire/uploads.js'
import { LiVueError } from '../../errors.js'
import type { Run } from '../../kernel/run.js'
import type { Update } from '../../kernel/update.js'
import { expand, readPath, toPath, type Path } from '../../support/paths.js'
import { hasExpired, openTicket } from '../temporary-files/tickets.js'
import { uploadPatternsOf } from './attribute.js'
import { holdsList } from './permits.js'
import type { FileRules } from './rules.js'
import { UploadedFile, type UploadTicket } from './uploaded-file.js'

/** The files anywhere in a value of the state. */
function filesIn(value: unknown, found: UploadedFile[] = []): UploadedFile[] {
  if (typeof value !== 'object' || value === null) return found
  if (value instanceof UploadedFile) found.push(value)
  else {
    const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set
    for (const item of isCollection ? value.values() : Object.values(value)) filesIn(item, found)
  }
  return found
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

const filesAt = (data: object, pattern: string): UploadedFile[] =>
  expand(data, toPath(pattern)).flatMap((path) => filesIn(readPath(data, path)))

/** A path without `@Upload()` can hold a file that an action put there. The browser may drop it, but not bring another. */
export function checkCarriedFiles(run: Run, field: string, value: unknown): void {
  const files = filesIn(value)
  if (files.length === 0) return
  const patterns = [...uploadPatternsOf(run.definition).keys()]
  // Counted, so that the browser cannot multiply a file either.
  const spare = new Map<string, number>()
  const count = (some: UploadedFile[], step: number): void => {
    for (const key of some.map(keyOf)) spare.set(key, (spare.get(key) ?? 0) + step)
  }
  const countOutsideUploads = (content: unknown, step: number): void => {
    count(filesIn(content), step)
    for (const pattern of patterns) count(filesAt({ [field]: content }, pattern), -step)
  }
  countOutsideUploads(run.get(field), 1)
  countOutsideUploads(value, -1)
  if ([...spare.values()].some((left) => left < 0)) refuse(field)
}

/** An item of an upload field, with its ticket if it is a file. */
type Entry = [item: unknown, ticket?: UploadTicket]

const heldEntries = (value: unknown): Entry[] =>
  [value ?? []]
    .flat()
    .map((item) => [item, item instanceof UploadedFile ? UploadedFile.ticketOf(item) : undefined])

/** Checks the files at every path that one `@Upload()` names. */
class PatternCheck {
  readonly #isList: boolean
  /** How often the snapshot has each file, by its storage key: one reference can be spelled in several ways. */
  readonly #held = new Map<string, number>()
  readonly #written = new Map<string, number>()
  readonly #maxFiles: number

  constructor(
    readonly run: Run,
    readonly pattern: string,
    rules: FileRules,
  ) {
    const held = filesAt(run.component, pattern)
    for (const key of held.map(keyOf)) this.#held.set(key, (this.#held.get(key) ?? 0) + 1)
    this.#isList = holdsList(run, pattern, rules)
    // An action may have put more files in the list than the browser may add.
    this.#maxFiles = Math.min(rules.maxFiles, Math.max(run.app.limits.uploadCount, held.length))
  }

  /** The files that the browser wrote, each checked and each once. Those from the signed snapshot are taken as they are. */
  #writtenEntries(written: unknown, key: string): Entry[] {
    const { run, pattern } = this
    if (written == null) return []
    if (Array.isArray(written) !== this.#isList) refuse(pattern)
    const entries = new Map<string, Entry>()
    for (const item of [written].flat()) {
      const ref = isRecord(item) ? item.ref : undefined
      const ticket = (openTicket(run.app, 'upload', ref) as UploadTicket | undefined) ?? refuse(pattern)
      const [held, uses] = [this.#held.get(ticket.key), this.#written.get(ticket.key) ?? 0]
      if (!held && !isIssuedFor(run, pattern, ticket)) refuse(pattern)
      // A row that the browser has copied does not get the file too, or one upload could be stored many times.
      if (entries.has(ticket.key) || uses >= (held ?? 1)) continue
      entries.set(ticket.key, [item, ticket])
      this.#written.set(ticket.key, uses + 1)
      if (!held) delete run.errors[key]
    }
    return [...entries.values()]
  }

  /** `data` is the request's diffs if the browser wrote the field, and otherwise the component. */
  check(data: object, path: Path, isWritten: boolean): void {
    const { run } = this
    const [key, given] = [path.join('.'), readPath(data, path)]
    if (isWritten && path.length === 1) delete run.errors[key]
    if (given === undefined) return
    const entries = isWritten ? this.#writtenEntries(given, key) : heldEntries(given)
    const live: unknown[] = []
    const messages: string[] = []
    for (const [item, ticket] of entries) {
      if (ticket && hasExpired(ticket)) messages.push(`${ticket.name} has expired. Choose it again.`)
      else live.push(item)
    }
    const kept = isWritten ? live.slice(0, this.#maxFiles) : live
    if (kept.length < live.length) messages.push(tooMany(this.#maxFiles))
    if (isWritten || messages.length > 0) {
      const holder = readPath(data, path.slice(0, -1)) as object
      Reflect.set(holder, path.at(-1) as string, this.#isList ? kept : (kept[0] ?? null))
    }
    if (messages.length === 0) return
    run.local(problems).set(key, messages)
    run.isHalted = true
  }
}

/**
 * Checks the files of an update before any of the component's code runs. Expired and surplus files
 * are taken out with a message, and the actions wait for the user to see it.
 */
export function checkUploads({ run, request: { diffs } }: Update): void {
  for (const [pattern, rules] of uploadPatternsOf(run.definition)) {
    const keys = toPath(pattern)
    const isWritten = Object.hasOwn(diffs, keys[0] as string)
    const data = isWritten ? diffs : run.component
    const checker = new PatternCheck(run, pattern, rules)
    for (const path of expand(data, keys)) checker.check(data, path, isWritten)
  }
}

const problems = (): Map<string, string[]> => new Map()

/** Runs last, so that a message such as that of `required` does not hide why the field was emptied. */
export function showProblems(run: Run): void {
  if (uploadPatternsOf(run.definition).size === 0) return
  for (const [field, messages] of run.local(problems)) run.errors[field] = messages
}
