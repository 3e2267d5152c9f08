import { viewFeaturesIn } from '../../../../protocol/src/view-features.js'
import type { App } from '../../kernel/app.js'
import { directivesOf } from '../../kernel/directives.js'
import { endpointsOf } from '../../kernel/endpoints.js'
import { Outlet, type Page } from '../../kernel/page.js'
import type { Rendered } from '../../kernel/render.js'
import { browserBuildOf } from '../../support/browser-build.js'
import type { SplitTemplate } from '../../view/compile/split.js'
import { escapeHtml } from '../../view/escape.js'
import { memoize } from '../../view/memoize.js'
import { printAttributes } from '../../view/paint/attributes.js'
import { builtScripts } from './built-scripts.js'

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /** With false, the runtime is added only where a view says `@livueScripts`. */
    injectAssets?: boolean
    /** With true, the standalone runtime is left out, because the application's own bundle imports `livue`. */
    customVue?: boolean
  }
}

/** The address of one of the standalone scripts. */
export function runtimeUrl(app: App, name: string): string {
  return `${app.endpoint}/runtime/${builtScripts().build}/${name}`
}

/** Attributes that work on a page with no component. */
const NEEDS_RUNTIME = /(^|\s)(x-(data|init)|[xv]-(navigate|confirm)|data-livue-navigate)[\s>=.]/

const MAIN = 'livue.slim.js'

/** The files that the runtime loads before it runs a template. Each feature's file has the feature's name. */
const scriptsFor = memoize(({ preamble, members }: SplitTemplate) =>
  viewFeaturesIn(preamble + members).map((feature) => `livue.slim.${feature}.js`),
)

function scriptsToPreload(components: Iterable<Rendered>, found = new Set([MAIN])): Set<string> {
  for (const { templates, children } of components) {
    for (const template of templates.values()) for (const name of scriptsFor(template)) found.add(name)
    scriptsToPreload(children.values(), found)
  }
  return found
}

function addRuntime(page: Page): void {
  const { app } = page.exchange
  const { injectAssets = true, customVue = false } = app.options
  if (injectAssets && page.mentions(/\s[vx]-cloak[\s>=]/)) {
    page.fill(`<style${page.nonceAttribute}>[v-cloak],[x-cloak]{display:none!important}</style>`, 'head')
  }
  const isNeeded =
    page.markup.has('scripts') || (injectAssets && (page.roots.length > 0 || page.mentions(NEEDS_RUNTIME)))
  const isLoadedByHand = page.mentions(/<script\b[^>]*\ssrc=["']?[^"'\s>]*\/livue(\.slim)?\.js/)
  if (customVue || !isNeeded || isLoadedByHand) return

  const bundled = browserBuildOf(app)?.runtime()
  if (bundled) {
    // First in the page, so that its deferred scripts, which run in order, can call `LiVue.setup`.
    for (const asset of bundled) {
      const attributes = printAttributes(Object.entries(asset)) + page.nonceAttribute
      page.fill(asset.src ? `<script${attributes}></script>` : `<link${attributes}>`, 'html', 'head')
    }
    return
  }
  const url = escapeHtml(runtimeUrl(app, MAIN))
  for (const name of scriptsToPreload(page.roots)) {
    const href = escapeHtml(runtimeUrl(app, name))
    page.fill(`<link rel="preload" as="script" href="${href}"${page.nonceAttribute}>`, 'head')
  }
  // Not deferred, so that the page's own deferred and later scripts can call `LiVue.setup`.
  page.fill(`<script src="${url}"${page.nonceAttribute}></script>`, 'scripts', 'body')
}

/** Serves the standalone runtime, and adds it to pages that need it. */
export function runtimeScripts(app: App): void {
  // `livue.js`, and the parts that it loads.
  endpointsOf(app).set('livue.*', ({ request }, name) => builtScripts().current.respond(request, name, false))
  endpointsOf(app).set('runtime/*', ({ request }, path) => {
    const [, build = '', name = ''] = path.split('/')
    return builtScripts().respond(request, build, name)
  })
  directivesOf(app).set('livueScripts', (_, { run }) => (run ? undefined : new Outlet('scripts')))
  app.hooks.on('page:rendered', addRuntime)
}
