import { randomBytes } from 'node:crypto'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { defaultStorage, diskStorage, type FileStorage } from './storage.js'

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    files?: FileOptions
  }
}

export interface FileOptions {
  /** Where uploads and downloads wait: a folder, or a storage of your own. The default is in the machine's temporary folder. */
  storage?: string | FileStorage
  /** Seconds for which an uploaded file is kept. The default is 3,600. */
  uploadLifetime?: number
  /** Seconds for which a download can be fetched. The default is 300. */
  downloadLifetime?: number
}

/** A key carries its version and its expiry, so any process can sweep with nothing but the list of keys. */
const KEY = /^livue1-(\d+)-[\da-f]{32}$/
const SWEEP_INTERVAL_MS = 60_000
/** A request that began just before the expiry can still read the file. */
const SWEEP_GRACE_MS = 60_000

export const expiryOf = (key: string): number => Number(KEY.exec(key)?.[1]) * 1000

/** Files that wait in the storage for a while, under names that the server makes. */
export class TemporaryFiles {
  readonly storage: FileStorage
  readonly uploadLifetime: number
  readonly downloadLifetime: number
  #timer?: NodeJS.Timeout
  /** When the last file that this process wrote can go. */
  #sweepUntil = 0

  constructor({ storage, uploadLifetime = 3600, downloadLifetime = 300 }: FileOptions = {}) {
    this.storage = typeof storage === 'string' ? diskStorage(storage) : (storage ?? defaultStorage())
    this.uploadLifetime = uploadLifetime
    this.downloadLifetime = downloadLifetime
    for (const method of ['write', 'read', 'delete'] as const) {
      if (typeof this.storage[method] === 'function') continue
      throw new LiVueError(
        'options.files',
        `files.storage has no ${method}(). Give a folder, or a FileStorage.`,
      )
    }
    for (const name of ['uploadLifetime', 'downloadLifetime'] as const) {
      if (Number.isFinite(this[name]) && this[name] > 0) continue
      throw new LiVueError(
        'options.files',
        `files.${name} must be a number of seconds, and is ${this[name]}.`,
      )
    }
  }

  /** Streams content into the storage and gives its key. Nothing is left behind if it fails. */
  async write(content: AsyncIterable<Uint8Array>, lifetime: number): Promise<string> {
    const key = `livue1-${Math.ceil(Date.now() / 1000 + lifetime)}-${randomBytes(16).toString('hex')}`
    this.#keepSweeping(expiryOf(key) + SWEEP_GRACE_MS)
    try {
      await this.storage.write(key, content)
      return key
    } catch (error) {
      await this.discard(key)
      throw error
    }
  }

  /** Deletes a file that is no longer needed. If that fails, the sweep deletes it once it expires. */
  async discard(key: string): Promise<void> {
    await this.storage.delete(key).catch(() => {})
  }

  /** Deletes every expired file, whichever process wrote it, and nothing that LiVue did not write. */
  async sweep(): Promise<void> {
    for await (const key of (await this.storage.keys?.()) ?? []) {
      if (expiryOf(key) + SWEEP_GRACE_MS < Date.now()) await this.storage.delete(key)
    }
  }

  /** Starts the timer at the first write, so an application without uploads or downloads has none. */
  #keepSweeping(until: number): void {
    this.#sweepUntil = Math.max(this.#sweepUntil, until)
    if (this.#timer) return
    const sweep = (): void => {
      if (Date.now() > this.#sweepUntil) this.stop()
      this.sweep().catch((error: unknown) =>
        console.error('[LiVue] Expired files could not be swept.', error),
      )
    }
    this.#timer = setInterval(sweep, SWEEP_INTERVAL_MS).unref()
    sweep()
  }

  stop(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
  }
}

const appFiles = (app: App): TemporaryFiles => new TemporaryFiles(app.options.files)

export const temporaryFilesOf = (app: App): TemporaryFiles => app.local(appFiles)

/** Checks the `files` option at start-up, and ends the sweep with the server. */
export function temporaryFiles(app: App): void {
  const files = temporaryFilesOf(app)
  const { close } = app.api
  app.api.close = (options) => close(options).finally(() => files.stop())
}
