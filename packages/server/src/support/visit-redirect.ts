import { VisitHeader } from '../../../protocol/src/wire/navigation.js'

// `fetch` follows a redirect without revealing the `#` of its address, so a visit is given that address to follow itself.

interface ResponseHeaders {
  get(name: string): string | null | undefined
  set(name: string, value: string): unknown
  delete(name: string): unknown
}

export function hidesFragment(
  method: string | undefined,
  status: number,
  headers: Pick<ResponseHeaders, 'get'>,
): boolean {
  // 307 and 308 repeat a POST, which only `fetch` may do.
  const becomesGet = [301, 302, 303, ...(method === 'GET' ? [307, 308] : [])].includes(status)
  return becomesGet && (headers.get('location')?.includes('#') ?? false)
}

/** Turns a redirect's headers into those of the 204 that stands for it. */
export function moveLocation(headers: ResponseHeaders): void {
  headers.set(VisitHeader.location, headers.get('location') ?? '')
  headers.set('Cache-Control', 'no-store')
  for (const name of ['location', 'content-length', 'content-type', 'content-encoding', 'transfer-encoding'])
    headers.delete(name)
}

export function revealFragment(request: Request, response: Response): Response {
  if (!request.headers.has(VisitHeader.follows)) return response
  if (!hidesFragment(request.method, response.status, response.headers)) return response
  const headers = new Headers(response.headers)
  moveLocation(headers)
  return new Response(null, { status: 204, headers })
}
