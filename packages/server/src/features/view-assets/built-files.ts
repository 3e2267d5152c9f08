import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { LiVueError } from '../../errors.js'
import { IMMUTABLE, StaticFile } from '../../support/static-file.js'

/** The types that are worth compressing. */
const COMPRESSIBLE_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
}

const OTHER_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** Serves the hashed files that `vite build` made for the browser. */
export class BuiltFiles {
  readonly #compressible = new Map<string, StaticFile>()

  constructor(readonly folder: URL) {}

  async #read(path: string): Promise<Buffer<ArrayBuffer>> {
    // No part of the path begins with a dot, so it stays in the folder.
    const isPlain = /^assets(\/[\w@-][\w.@-]*)+$/.test(path)
    const bytes = isPlain && (await readFile(new URL(`livue/${path}`, this.folder)).catch(() => undefined))
    if (!bytes) throw new LiVueError('request.not-found', 'LiVue has no such file.', 404)
    return bytes
  }

  /** `path` is the part after `/livue/`. */
  async respond(request: Request, path: string): Promise<Response> {
    const extension = extname(path)
    const type = COMPRESSIBLE_TYPES[extension] ?? OTHER_TYPES[extension] ?? 'application/octet-stream'
    const headers = { 'Content-Type': type, 'Cache-Control': IMMUTABLE }
    if (!(extension in COMPRESSIBLE_TYPES)) {
      const bytes = await this.#read(path)
      return new Response(request.method === 'HEAD' ? null : bytes, { headers })
    }
    // Where the file system ignores case, one file has endless spellings, which must not each take memory.
    const key = path.toLowerCase()
    const file = this.#compressible.get(key) ?? new StaticFile(await this.#read(path))
    this.#compressible.set(key, file)
    return file.respond(request, headers)
  }
}
