import { statSync } from 'node:fs'
import { vueModule } from '../shadow/vue-file.js'
import { ts } from './typescript.js'

export interface Text {
  text: string
  /** Differs whenever the text does. */
  version: string
}

/** TypeScript looks for `Chart.vue` as `Chart.vue.ts`. */
export const vueFileOf = (path: string): string | undefined =>
  path.endsWith('.vue.ts') ? path.slice(0, -3) : undefined

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats ? `${stats.mtimeMs} ${stats.size}` : ''
}

/** The project's files: what an editor has open, or else what is on disk. */
export class Files {
  /** Grows with every change. */
  revision = 0
  readonly #open = new Map<string, Text>()
  readonly #read = new Map<string, Partial<Text> & { stamp: string }>()

  /** Gives a file a text in place of what is on disk, or with none takes that back. */
  override(path: string, text: string | undefined): void {
    if (text === this.#open.get(path)?.text) return
    this.revision++
    if (text === undefined) this.#open.delete(path)
    else this.#open.set(path, { text, version: `open ${this.revision}` })
  }

  exists(path: string): boolean {
    return this.#open.has(path) || ts.sys.fileExists(path) || ts.sys.fileExists(vueFileOf(path) ?? '')
  }

  get(path: string): Text | undefined {
    const open = this.#open.get(path)
    if (open) return open
    if (!this.#read.has(path)) {
      const vueFile = ts.sys.fileExists(path) ? undefined : vueFileOf(path)
      const stamp = stampOf(vueFile ?? path)
      const text = ts.sys.readFile(vueFile ?? path)
      this.#read.set(path, {
        stamp,
        version: `disk ${stamp}`,
        text: vueFile && text !== undefined ? vueModule(text) : text,
      })
    }
    const read = this.#read.get(path)
    return read?.text === undefined ? undefined : (read as Text)
  }

  /** Forgets the files that have changed on disk, and says whether there were any. Installed packages are taken to stay. */
  dropStale(): boolean {
    const isStale = (path: string, stamp: string): boolean =>
      stamp !== (stampOf(path) || stampOf(vueFileOf(path) ?? path))
    const stale = [...this.#read].filter(
      ([path, { stamp }]) => !path.includes('/node_modules/') && isStale(path, stamp),
    )
    for (const [path] of stale) this.#read.delete(path)
    if (stale.length > 0) this.revision++
    return stale.length > 0
  }
}
