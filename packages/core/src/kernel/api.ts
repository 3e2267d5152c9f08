import type { App } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { LivueHelper } from './helper.js'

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
