import type { Exchange } from '../../kernel/exchange.js'
import { discardFiles } from '../uploads/receive.js'
import { UploadedFile } from '../uploads/uploaded-file.js'

/** By the name of the input: a list if it is `multiple`, and otherwise one file. */
export type Files = Record<string, UploadedFile | UploadedFile[] | undefined>

/** Code that keeps a handler's input and reads it afterwards, as a test's spy does, can still read files this small. */
const IN_MEMORY_BYTES = 64 * 1024

/**
 * The files of a route's request. Anyone can post files to any route, so they outlive the request only if it
 * succeeds and takes them: the route lists them in its `files` option, or the handler reads them from `files`.
 */
export class SentFiles {
  /** What the handler is given. Reading an entry takes it. */
  readonly forHandler: Files
  readonly #remaining: Map<string, UploadedFile[]>
  readonly #taken: Set<string | symbol>

  constructor(
    readonly exchange: Exchange,
    files: Files,
    declared: string[],
  ) {
    this.#remaining = new Map(Object.entries(files).map(([name, sent = []]) => [name, [sent].flat()]))
    this.#taken = new Set(declared)
    this.forHandler = new Proxy(files, {
      get: (target, name) => {
        this.#taken.add(name)
        return Reflect.get(target, name) as unknown
      },
    })
  }

  /** Deletes the files that were not taken. After a failure or a refusal that is all of them. */
  async settle(hasSucceeded: boolean): Promise<void> {
    const unwanted = [...this.#remaining].flatMap(([name, files]) =>
      hasSucceeded && this.#taken.has(name) ? [] : files,
    )
    this.#remaining.clear()
    for (const file of hasSucceeded ? unwanted : [])
      if (file.size <= IN_MEMORY_BYTES) await UploadedFile.copyToMemory(file).catch(() => {})
    await discardFiles(this.exchange, unwanted)
  }
}
