export type Encoding = 'br' | 'gzip' | 'identity'

/** The best content encoding that the request accepts. */
export function encodingFor(request: Request): Encoding {
  const offers = (request.headers.get('accept-encoding') ?? '')
    .split(',')
    .filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer))
  const accepted = offers.map((offer) => offer.split(';', 1)[0]?.trim())
  return accepted.includes('br') ? 'br' : accepted.includes('gzip') ? 'gzip' : 'identity'
}
