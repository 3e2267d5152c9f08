import { BUILD_META } from '../../../../protocol/src/wire/assets.js'
import type { App } from '../../kernel/app.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import type { BrowserBuild } from '../../support/browser-build.js'
import { escapeHtml } from '../../view/escape.js'
import { printAttributes } from '../../view/paint/attributes.js'

/** Serves the files of `livue/vite`, and gives every page their tags. */
export function addBuild(app: App, build: BrowserBuild): void {
  const { id, styles, respond } = build
  if (respond) endpointsOf(app).set('assets/*', ({ request }, path) => respond(request, path))
  endpointsOf(app).set('builds/*', async (_, path) => {
    const status = id && path === `builds/${id}` ? 204 : 404
    return new Response(null, { status, headers: { 'Cache-Control': 'no-store' } })
  })

  app.hooks.on('page:rendered', (page) => {
    for (const style of styles)
      page.fill(`<link${printAttributes(Object.entries(style))}${page.nonceAttribute}>`, 'styles', 'head')
    if (id && !build.runtime()) return
    // Vite gives this nonce to the styles and preload links that it adds in the browser.
    if (page.exchange.nonce) page.fill(`<meta property="csp-nonce"${page.nonceAttribute}>`, 'head')
    if (id)
      page.fill(`<meta name="${BUILD_META}" content="${escapeHtml(app.endpoint)}/builds/${id}">`, 'head')
  })
}
