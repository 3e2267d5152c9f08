import type { App } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import { runSetup } from './apps.js'
import type { LivueHelper } from './helper.js'
import { destroyWithin, scan } from './page.js'
import type { Runtime } from './runtime.js'

/** The `LiVue` object. Features add to it. */
export interface LiVueApi {
  /**
   * Runs for every Vue app, before it mounts. Call it as often as you like, before the page has loaded.
   * @example LiVue.setup((app) => app.use(vuetify))
   */
  setup(callback: (app: App) => unknown): LiVueApi
  /** Hears of every failure: requests, renders, scripts and handlers. Without a handler they go to the console. */
  onError(handler: (error: unknown, component?: LivueHelper) => void): Cleanup
  /** Starts the components in markup that you added yourself, and stops those whose elements are gone. */
  start(root?: ParentNode): Promise<void>
  find(id: string): LivueHelper | undefined
  first(): LivueHelper | undefined
  all(): LivueHelper[]
  getByName(name: string): LivueHelper[]
}

export function installApi(runtime: Runtime): void {
  const all = (): LivueHelper[] =>
    [...runtime.components].filter(({ snapshot }) => snapshot.value).map(({ helper }) => helper)
  const api: Partial<LiVueApi> = {
    setup(callback) {
      runtime.setups.push(callback)
      for (const app of runtime.apps) runSetup(runtime, callback, app)
      return runtime.api
    },
    onError: (handler) => runtime.onError((error, component) => handler(error, component?.helper)),
    start(root) {
      destroyWithin()
      return scan(runtime, root)
    },
    all,
    first: () => all()[0],
    find: (id) => all().find(({ $id }) => $id === id),
    getByName: (name) => all().filter(({ $name }) => $name === name),
  }
  Object.assign(runtime.api, api)
}
