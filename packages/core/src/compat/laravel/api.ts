import { warn } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'
import { packagePlugins } from './plugins.js'
import { progressApi } from './progress.js'
import { restarts } from './restarts.js'
import { readSettings } from './settings.js'

/** Members of the package's `LiVue` that this runtime lacks. docs/laravel.md lists them. */
const UNSUPPORTED = ['devtools', 'hmr', 'echo', 'destroyExcept', 'rebootPreserving']

/** Can be called, and so can each of its members. */
const inert = (): unknown =>
  new Proxy(() => {}, {
    get: (target, name) =>
      name in target || typeof name === 'symbol' ? Reflect.get(target, name) : () => {},
  })

/**
 * The members that the Laravel package's `LiVue` object has beside ours. A page uses them before anything
 * can load on demand, so they are in every script but the one that our own server injects.
 */
export function laravelApi(runtime: Runtime): void {
  const { api } = runtime
  const warned = new Set<string>()
  const lacks = (name: string): void => {
    if (warned.size < warned.add(name).size) warn(`LiVue.${name} is not supported, so it does nothing here.`)
  }
  runtime.hooks.on('page:ready', () => readSettings(runtime))
  // The package's inline loader adds a second runtime to a page that has neither components nor callbacks yet.
  api.setup(() => {})
  Object.assign(api, {
    _setupCallbacks: runtime.setups,
    getComponent: (id: string) => api.find(id),
    progress: progressApi(runtime, lacks),
  })
  Object.defineProperty(api, 'components', { get: () => new Map(api.all().map((one) => [one.$id, one])) })
  for (const name of UNSUPPORTED) Object.defineProperty(api, name, { get: () => (lacks(name), inert()) })
  packagePlugins(runtime)
  restarts(runtime)
}
