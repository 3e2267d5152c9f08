import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { Scripts } from '../../deferred.js'
import { LiVueError } from '../../errors.js'
import { encodingFor, type Encoding } from '../../support/encoding.js'
import { digest } from '../../view/digest.js'

const COMPRESS: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes) => promisify(gzip)(bytes, { level: 9 }),
  identity: (bytes) => Promise.resolve(bytes),
}

/** How one part of the injected script imports another. */
const REQUIRE = /\brequire\(["`]\.\/([\w.-]+)["`]\)/g

/** The browser scripts of one build. They share one hash, so that each can load the others by a relative URL. */
export class ScriptFolder {
  readonly hash: string
  readonly #scripts = new Map<string, Buffer>()
  readonly #compressed = new Map<string, Promise<Buffer>>()

  constructor(scripts: Scripts) {
    for (const [name, text] of Object.entries(scripts)) this.#scripts.set(name, Buffer.from(text))
    this.hash = digest([...this.#scripts.values()].join())
  }

  has(name: string): boolean {
    return this.#scripts.has(name)
  }

  /** A part of the injected script, and the files that it needs in order to run. */
  withImports(name: string, found = new Set<string>()): Set<string> {
    found.add(name)
    for (const [, imported = ''] of String(this.#scripts.get(name)).matchAll(REQUIRE))
      if (this.has(imported) && !found.has(imported)) this.withImports(imported, found)
    return found
  }

  /** `isCurrent`: the address holds today's hash, so the answer can never change. */
  async respond(request: Request, name: string, isCurrent: boolean): Promise<Response> {
    const bytes = this.#scripts.get(name)
    if (!bytes) throw new LiVueError('request.not-found', 'LiVue has no such file.', 404)
    const encoding = encodingFor(request)
    const headers: Record<string, string> = {
      'Content-Type': 'text/javascript; charset=utf-8',
      'Cache-Control': isCurrent ? 'public, max-age=31536000, immutable' : 'no-cache',
      ETag: `W/"${this.hash}"`,
      Vary: 'Accept-Encoding',
    }
    if (request.headers.get('if-none-match')?.includes(`"${this.hash}"`))
      return new Response(null, { status: 304, headers })

    const key = `${name}:${encoding}`
    if (!this.#compressed.has(key)) this.#compressed.set(key, COMPRESS[encoding](bytes))
    const body = (await this.#compressed.get(key)) as Buffer<ArrayBuffer>
    if (encoding !== 'identity') headers['Content-Encoding'] = encoding
    headers['Content-Length'] = String(body.length)
    return new Response(request.method === 'HEAD' ? null : body, { headers })
  }
}
