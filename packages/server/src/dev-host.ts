import type { App } from './kernel/app.js'
import type { LiVueOptions } from './kernel/options.js'
import type { BrowserBuild } from './support/browser-build.js'

/** A development server, which runs the application's `createLiVue` again after every save. */
export interface DevHost {
  /** Fills in the defaults that must survive a reload of the application: the secret and the store. */
  complete(options: LiVueOptions): LiVueOptions
  attach(app: App): void
  readonly browserBuild?: BrowserBuild
}

// Global, as Vite may give the application another copy of this module than it gave the plugin.
const KEY = Symbol.for('livue.dev-host')

export const devHost = (): DevHost | undefined => Reflect.get(globalThis, KEY) as DevHost | undefined
export const setDevHost = (host: DevHost | undefined): void => void Reflect.set(globalThis, KEY, host)
