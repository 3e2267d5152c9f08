import { devHost } from './dev-host.js'
import { features } from './features/index.js'
import { builtBrowserFiles } from './features/view-assets/manifest.js'
import { installApi } from './kernel/api.js'
import { App, type LiVueServer } from './kernel/app.js'
import type { LiVueOptions } from './kernel/options.js'
import { attachment } from './support/attachment.js'
import { setBrowserBuild } from './support/browser-build.js'
import { checkRuntimeCompiles } from './view/compile/check-runtime.js'

const attachedApp = attachment<LiVueServer, App>('app')

/**
 * Makes the server side of an application.
 * @example const livue = createLiVue({ secret: process.env.LIVUE_SECRET, components: { todos: Todos } })
 */
export function createLiVue(options: LiVueOptions = {}): LiVueServer {
  checkRuntimeCompiles()
  const host = devHost()
  const app = new App(host?.complete(options) ?? options)
  setBrowserBuild(app, host ? host.browserBuild : builtBrowserFiles())
  installApi(app)
  for (const feature of features) feature(app)
  host?.attach(app)
  attachedApp.attachTo(app.api, app)
  return app.api
}

/** The `App` behind a `createLiVue()` result, for this package's other entry points. */
export function appOf(livue: LiVueServer): App {
  const app = attachedApp.get(livue)
  if (!app) throw new TypeError('Expected the object that createLiVue() returned.')
  return app
}
