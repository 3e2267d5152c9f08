import { FLASH_MARK } from '../../../../protocol/src/wire/flash.js'
import { VisitHeader } from '../../../../protocol/src/wire/navigation.js'
import type { App } from '../../kernel/app.js'
import { extendComponent, type Component } from '../../kernel/component.js'
import type { Exchange } from '../../kernel/exchange.js'
import type { Page } from '../../kernel/page.js'
import { runOf } from '../../kernel/run.js'
import { redirectOf } from '../redirect.js'
import { deleteFlashCookie, flashCookiesOf, messagesIn } from './cookie.js'
import { flashOf, routeFlash } from './messages.js'

declare module '../../kernel/component.js' {
  interface Component {
    /**
     * Shows a message once: on this page, or on the next if the request redirects. The default kind is `success`.
     * @example this.$flash('The trip is saved.')
     */
    $flash(message: string, kind?: string): void
  }
}

extendComponent({
  $flash(message, kind) {
    flashOf(runOf(this as Component).exchange).add(message, kind)
  },
})

const isBrowserPrefetch = ({ headers }: Request): boolean =>
  /prefetch/.test(headers.get('sec-purpose') ?? headers.get('purpose') ?? '')

/** False for HTML that nobody will see as a page: a script's `fetch`, or the 404 page for a missing image. */
function isForUser({ headers }: Request): boolean {
  if (headers.has(VisitHeader.navigate)) return true
  if (headers.has('sec-fetch-dest')) return headers.get('sec-fetch-mode') === 'navigate'
  return /^(text\/html|\*\/\*$)/.test(headers.get('accept') ?? '*/*')
}

function readIncoming(exchange: Exchange): void {
  const { request } = exchange
  const flash = flashOf(exchange)
  if (flash.cookies) return
  const cookies = flashCookiesOf(exchange)
  flash.cookies = cookies.length > 0 && request.method !== 'HEAD' && isForUser(request) ? cookies : []
  const ofRoute = routeFlash.get(request)?.unsent.splice(0) ?? []
  flash.shown.push(...flash.cookies.flatMap((cookie) => messagesIn(exchange, cookie)), ...ofRoute)
  flash.unsent.push(...ofRoute)
}

/** Uses up the messages that a page shows. A redirect or a failure shows none, and leaves their cookies alone. */
function settle({ exchange, failure }: Page): void {
  const flash = flashOf(exchange)
  if (redirectOf(exchange)) return void flash.deliver(true)
  if (failure) return
  const { request, headers } = exchange
  const cookies = flash.cookies?.splice(0) ?? []
  // No cache may show the messages again after Back.
  if (flash.shown.length > 0) headers.push(['Cache-Control', 'no-store'])
  // A visit may be cancelled, or repeated as a full load, so only the runtime knows that its page was shown.
  if (!request.headers.has(VisitHeader.navigate))
    for (const cookie of cookies) deleteFlashCookie(exchange, cookie)
  else for (const { name } of cookies) headers.push([VisitHeader.flash, name])
}

/** A prefetched page may never be shown, so one that meets a message is declined, and the real visit asks again. */
async function declineIfFlashed(exchange: Exchange, answer: Promise<Response>): Promise<Response> {
  const response = await answer
  if (flashOf(exchange).shown.length === 0) return response
  void response.body?.cancel()
  exchange.headers.length = 0
  const status = isBrowserPrefetch(exchange.request) ? 503 : 204
  return new Response(null, { status, headers: { 'Cache-Control': 'no-store' } })
}

export function flash(app: App): void {
  app.hooks.on('page:starting', readIncoming)
  app.hooks.on('run:created', (run) => (run.printable.$flash = flashOf(run.exchange).shown))
  app.hooks.on('page:settled', settle)
  app.hooks.on('page:rendered', (page) => {
    const { shown } = flashOf(page.exchange)
    if (shown.length === 0) return
    const json = JSON.stringify(shown).replaceAll('<', '\\u003c')
    // Before the runtime's script, which may start as soon as it has loaded.
    page.fill(`<script type="application/json" ${FLASH_MARK}>${json}</script>`, 'scripts', 'body')
  })

  app.steps.request.wrap((exchange, next) => {
    const { request, isUpdate } = exchange
    const isPrefetch = !isUpdate && (request.headers.has(VisitHeader.prefetch) || isBrowserPrefetch(request))
    return isPrefetch ? declineIfFlashed(exchange, next()) : next()
  })

  app.steps.update.wrap(({ run: { exchange } }, next) => {
    const flash = flashOf(exchange)
    // What is left here is from an earlier update of the batch, which failed.
    flash.unsent.length = 0
    return next().then((reply) => {
      const delivery = flash.deliver(redirectOf(exchange) !== undefined)
      return delivery ? { ...reply, flash: delivery } : reply
    })
  })
}
