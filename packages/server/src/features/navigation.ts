import { VisitHeader } from '../../../protocol/src/wire/navigation.js'
import type { App } from '../kernel/app.js'

const isDone = (): { value?: true } => ({})

/** Tells an in-app visit what it cannot safely read from a page's markup. */
export function navigation(app: App): void {
  app.hooks.on('page:rendered', ({ exchange }) => {
    // A page that another engine writes is rendered in several parts.
    if (exchange.local(isDone).value) return
    exchange.local(isDone).value = true
    const { headers, request, nonce, identity } = exchange
    headers.push(['Vary', VisitHeader.navigate])
    if (!request.headers.has(VisitHeader.navigate)) return
    if (nonce) headers.push([VisitHeader.nonce, nonce])
    if (identity !== undefined) headers.push([VisitHeader.owner, app.keys.sign('visit', identity)])
  })
}
