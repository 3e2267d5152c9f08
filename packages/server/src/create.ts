import { devHost } from './dev-host.js'
import { features } from './features/index.js'
import { installApi } from './kernel/api.js'
import { App, type LiVueServer } from './kernel/app.js'
import type { LiVueOptions } from './kernel/options.js'

const apps = new WeakMap<LiVueServer, App>()

/**
 * Makes the server side of an application.
 * @example const livue = createLiVue({ secret: process.env.LIVUE_SECRET, components: { todos: Todos } })
 */
export function createLiVue(options: LiVueOptions = {}): LiVueServer {
  const host = devHost()
  const app = new App(host?.complete(options) ?? options)
  installApi(app)
  for (const feature of features) feature(app)
  host?.attach(app)
  apps.set(app.api, app)
  return app.api
}

/** The inside of a server, for this package's other entry points. */
export function appOf(livue: LiVueServer): App {
  const app = apps.get(livue)
  if (!app) throw new TypeError('Expected the object that createLiVue() returned.')
  return app
}
