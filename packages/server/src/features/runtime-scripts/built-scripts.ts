import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import { LiVueError } from '../../errors.js'
import { digest } from '../../view/digest.js'
import { memoize } from '../../view/memoize.js'

type Encoding = 'br' | 'gzip' | 'identity'

const COMPRESS: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes) => promisify(gzip)(bytes, { level: 9 }),
  identity: (bytes) => Promise.resolve(bytes),
}

function encodingFor(request: Request): Encoding {
  const offers = (request.headers.get('accept-encoding') ?? '')
    .split(',')
    .filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer))
  const accepted = offers.map((offer) => offer.split(';', 1)[0]?.trim())
  return accepted.includes('br') ? 'br' : accepted.includes('gzip') ? 'gzip' : 'identity'
}

/**
 * The built browser scripts. They share one hash in their addresses, so that each can load the others by a
 * relative URL.
 */
class BuiltScripts {
  readonly hash: string
  readonly #scripts = new Map<string, Buffer>()
  readonly #compressed = new Map<string, Promise<Buffer>>()

  constructor(moduleUrl: URL) {
    // The path from the built package, then the path from this source file.
    const folders = ['../../core/dist/', '../../../../core/dist/'].map((path) => new URL(path, moduleUrl))
    const folder = folders.find((url) => existsSync(new URL('livue.js', url)))
    if (!folder) {
      const fix =
        "Keep `livue` out of your server's bundle, or set customVue: true and import it in the browser yourself."
      throw new LiVueError('assets.missing', `The browser runtime was not found beside livue/server. ${fix}`)
    }
    for (const name of readdirSync(folder).sort()) {
      if (/^livue(\.[\w-]+)*\.js$/.test(name)) this.#scripts.set(name, readFileSync(new URL(name, folder)))
    }
    this.hash = digest([...this.#scripts.values()].join())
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

const MODULE_URL = new URL(import.meta.url)
const scriptsNear = memoize((moduleUrl: URL) => new BuiltScripts(moduleUrl))

/** The scripts are part of the installed package, so every app shares one copy, read on first use. */
export const builtScripts = (): BuiltScripts => scriptsNear(MODULE_URL)
