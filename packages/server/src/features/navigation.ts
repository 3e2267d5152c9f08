import { VisitHeader } from '../../../protocol/src/wire/navigation.js'
import type { App } from '../kernel/app.js'
import { revealFragment } from '../support/visit-redirect.js'

const isDone = (): { value?: true } => ({})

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
