import { VisitHeader } from '../../../protocol/src/wire/navigation.js'
import type { App } from '../kernel/app.js'

const isDone = (): { value?: true } => ({})

/** `fetch` follows a redirect without revealing the `#` of its address, so a visit is given that address to follow itself. */
function revealFragment(request: Request, response: Response): Response {
  const location = response.headers.get('location')
  // 307 and 308 repeat a POST, which only `fetch` may do.
  const becomesGet = [301, 302, 303, ...(request.method === 'GET' ? [307, 308] : [])].includes(
    response.status,
  )
  if (!becomesGet || !location?.includes('#')) return response
  const headers = new Headers(response.headers)
  for (const name of ['location', 'content-length', 'content-type']) headers.delete(name)
  headers.set(VisitHeader.location, location)
  headers.set('Cache-Control', 'no-store')
  return new Response(null, { status: 204, headers })
}

/** Gives an in-app visit the nonce and a hash of the identity in headers, as markup is not a safe source for them. */
export function navigation(app: App): void {
  app.steps.request.wrap(({ request, isUpdate }, next) =>
    !isUpdate && request.headers.has(VisitHeader.follows)
      ? next().then((response) => revealFragment(request, response))
      : next(),
  )
  app.hooks.on('page:rendered', ({ exchange }) => {
    // A page that another engine writes is rendered in several parts.
    if (exchange.local(isDone).value) return
    exchange.local(isDone).value = true
    const { headers, request, nonce, identity } = exchange
    headers.push(['Vary', VisitHeader.navigate])
    if (!request.headers.has(VisitHeader.navigate)) return
    if (nonce) headers.push([VisitHeader.nonce, nonce])
    if (identity !== undefined) headers.push([VisitHeader.owner, app.keys.sign('owner', identity)])
  })
}
