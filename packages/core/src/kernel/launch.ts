import type { LiVueApi } from './api.js'
import { installApi } from './install-api.js'
import { readBootQueue, scan } from './page.js'
import { RuntimeImpl } from './runtime-impl.js'
import type { Feature, Runtime } from './types.js'

const RUNNING = Symbol.for('livue.runtime')

/** The runtime that this page already has, if any. */
export function runningRuntime(): Runtime | undefined {
  return Reflect.get(globalThis, RUNNING) as Runtime | undefined
}

/** Calls back once the document is parsed and its deferred scripts, which may call `LiVue.setup`, have run. */
function whenReady(callback: () => void): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (document.readyState === 'complete' || navigation?.domContentLoadedEventStart) setTimeout(callback)
  else document.addEventListener('DOMContentLoaded', callback, { once: true })
}

/** Makes the page's one runtime, and starts it when the page is ready. */
export function launch(features: Feature[]): LiVueApi {
  const running = runningRuntime()
  if (running) {
    console.error(
      '[LiVue] The runtime is on this page twice, and only the first copy works. If your own bundle imports `livue`, ' +
        'set `customVue: true` in createLiVue(). Otherwise remove the extra script tag.',
    )
    return running.api
  }
  const runtime = new RuntimeImpl()
  installApi(runtime)
  // Importing `livue` where there is no page, as a server-side bundle may, does nothing.
  if (typeof document === 'undefined') return runtime.api

  Reflect.set(globalThis, RUNNING, runtime)
  Reflect.set(globalThis, 'LiVue', runtime.api)
  for (const feature of features) feature(runtime)
  whenReady(() => {
    runtime.notify('page:ready', undefined)
    readBootQueue(runtime)
    document.dispatchEvent(new CustomEvent('livue:init', { bubbles: true }))
    void scan(runtime).then(() => document.dispatchEvent(new CustomEvent('livue:started', { bubbles: true })))
  })
  return runtime.api
}
