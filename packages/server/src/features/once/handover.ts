import { randomUUID } from 'node:crypto'
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CLOSING } from '../../../../protocol/src/wire/once.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { TTL_SECONDS } from './claims.js'

const VERSION = 1

/** The file's content. A running process writes only `owner`, and adds the times when it closes. */
interface Note {
  v: number
  owner: string
  closedAt?: number
  /** No request that was first sent at this time or later has run. */
  idleSince?: number
}

/**
 * A restart empties the memory store, so the next process cannot tell a request that ran from one that was
 * made while nobody listened. A process that closes in order leaves the time of its last request in a
 * temporary file, which settles that. After a crash, or without the file, the outcome stays unknown.
 */
export class Handover {
  readonly #path: string
  readonly #id = randomUUID()
  readonly #startedAt = Date.now()
  #idleSince = this.#startedAt
  /** What the previous process left. Set once this process has claimed a request. */
  #inherited?: { idleSince?: number }
  #isClosed = false

  constructor({ keys }: App) {
    this.#path = join(tmpdir(), `livue-${keys.sign('handover', process.cwd()).slice(0, 32)}.json`)
  }

  /** Call before a request may run. The first call takes the note, so that no later process trusts it. */
  noteClaim(): void {
    // A request whose body arrives this late would make the note untrue.
    if (this.#isClosed) throw new LiVueError(CLOSING, 'This server has shut down. Try again.', 503)
    this.#idleSince = Date.now() + 1
    if (this.#inherited) return
    const { closedAt = 0, idleSince } = this.#read() ?? {}
    const isRecent = closedAt > this.#startedAt - TTL_SECONDS * 1000
    this.#inherited = this.#write({}) && isRecent ? { idleSince } : {}
  }

  /** Moves the store's `completeSince` back to the previous process's last request, unless it has lost entries since. */
  extend(completeSince: number): number {
    return completeSince > this.#startedAt ? completeSince : (this.#inherited?.idleSince ?? completeSince)
  }

  /** Leaves the note, unless another process is running requests. */
  close(): void {
    this.#isClosed = true
    const note = this.#read()
    const isFree = !this.#inherited && (!note || note.closedAt !== undefined)
    if (!isFree && note?.owner !== this.#id) return
    this.#write({ closedAt: Date.now(), idleSince: Math.max(this.#idleSince, note?.idleSince ?? 0) })
  }

  #read(): Note | undefined {
    try {
      // Other users of the machine can write to the folder too.
      if (statSync(this.#path).uid !== (process.getuid?.() ?? 0)) return undefined
      const note = JSON.parse(readFileSync(this.#path, 'utf8')) as Note
      return note.v === VERSION ? note : { v: VERSION, owner: '' }
    } catch {
      return undefined
    }
  }

  /** Gives false if the folder cannot be written to. */
  #write(times: Pick<Note, 'closedAt' | 'idleSince'>): boolean {
    const draft = `${this.#path}.${this.#id}`
    try {
      writeFileSync(draft, JSON.stringify({ v: VERSION, owner: this.#id, ...times }), {
        flag: 'wx',
        mode: 0o600,
      })
      renameSync(draft, this.#path)
      return true
    } catch {
      // A full disk must not leave the old note for a later process to trust.
      for (const path of [draft, this.#path]) tryToRemove(path)
      return false
    }
  }
}

function tryToRemove(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // The folder is read-only, so no process can take the note either.
  }
}
