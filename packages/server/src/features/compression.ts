import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { App } from '../kernel/app.js'
import { jsonTextOf } from '../kernel/exchange.js'
import { encodingFor } from '../support/encoding.js'

declare module '../kernel/options.js' {
  interface LiVueOptions {
    /** Whether large replies to updates are compressed. The default is true. Pages are left to your framework. */
    compress?: boolean
  }
}

/** A shorter reply takes only a few packets, so compressing it would save no round trip. */
const MIN_LENGTH = 4096

/** Low levels, as each reply is compressed once and someone is waiting for it. Both run off the main thread. */
const COMPRESS = {
  br: (text: string) => promisify(brotliCompress)(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 3 } }),
  gzip: (text: string) => promisify(gzip)(text, { level: 4 }),
}

async function compress(request: Request, response: Response): Promise<Response> {
  const text = jsonTextOf(response)
  if (text === undefined || text.length < MIN_LENGTH) return response
  const encoding = encodingFor(request)
  if (encoding === 'identity') return response
  const headers = new Headers(response.headers)
  headers.set('Content-Encoding', encoding)
  headers.append('Vary', 'Accept-Encoding')
  return new Response(await COMPRESS[encoding](text), { status: response.status, headers })
}

export function compression({ options, steps }: App): void {
  if (options.compress === false) return
  steps.request.wrap(({ request, isUpdate }, next) =>
    isUpdate ? next().then((response) => compress(request, response)) : next(),
  )
}
