import { NEEDED_RUNTIME, type Asset } from '../../../../protocol/src/wire/assets.js'
import type { App } from '../../kernel/app.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import { paintedRules } from '../../kernel/print.js'
import { browserBuildOf } from '../../support/browser-build.js'
import { addBuild } from './build-tags.js'
import { Stylesheets } from './stylesheets.js'

/** Makes the browser load a view's stylesheet and imports before it shows that view. */
export function viewAssets(app: App): void {
  const stylesheets = new Stylesheets(app)
  const build = browserBuildOf(app)
  endpointsOf(app).set('styles/*', (exchange, path) => stylesheets.respond(exchange, path))
  if (build) addBuild(app, build)
  // A tab from before a deploy may have another runtime, and imports must share their Vue with it.
  const runtime = build?.id && !app.options.customVue && build.runtime()?.at(-1)?.src
  const withRuntime = (asset: Asset): Asset =>
    runtime && asset.src ? { ...asset, [NEEDED_RUNTIME]: runtime } : asset

  app.hooks.on('page:rendered', (page) => {
    const rules = [...page.exchange.local(paintedRules)].join('')
    if (rules) page.fill(`<style${page.nonceAttribute}>${rules}</style>`, 'head')
  })

  app.hooks.on('run:rendered', ({ run, view, templates, heldTemplates }) => {
    const template = view && templates.get(view[0])
    const { imports, stableId } = template?.source.prebuilt ?? {}
    if (!template?.stylesheet && !imports) return
    // Assets came with the template. Only in development can a style change while its template stays.
    if (!template || (heldTemplates?.includes(template.id) && !stableId)) return
    const needed: Asset[] = (imports && build?.imports(imports.id).map(withRuntime)) ?? []
    // After the imports' CSS, so that the view's own rules win.
    const href = template.stylesheet && stylesheets.publish(template.stylesheet, run.exchange)
    run.effects.assets = [
      ...(run.effects.assets ?? []),
      ...needed,
      ...(href ? [{ rel: 'stylesheet', href }] : []),
    ]
  })
}
