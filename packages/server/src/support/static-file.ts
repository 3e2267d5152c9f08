import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import { encodingFor, type Encoding } from './encoding.js'

const COMPRESS: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes) => promisify(gzip)(bytes, { level: 9 }),
  identity: (bytes) => Promise.resolve(bytes),
}

/** `Cache-Control` for an address that holds a hash of its content. */
export const IMMUTABLE = 'public, max-age=31536000, immutable'

/** A file in memory, which is compressed once for each encoding that a browser asks for. */
export class StaticFile {
  readonly #compressed: Partial<Record<Encoding, Promise<Buffer>>> = {}

  constructor(readonly bytes: Buffer) {}

  async respond(request: Request, headers: Record<string, string>): Promise<Response> {
    const encoding = encodingFor(request)
    const body = await (this.#compressed[encoding] ??= COMPRESS[encoding](this.bytes))
    return new Response(request.method === 'HEAD' ? null : (body as Buffer<ArrayBuffer>), {
      headers: {
        ...headers,
        ...(encoding !== 'identity' && { 'Content-Encoding': encoding }),
        'Content-Length': String(body.length),
        Vary: 'Accept-Encoding',
      },
    })
  }
}
