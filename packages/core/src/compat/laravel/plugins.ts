import type { Cleanup } from '../../../../protocol/src/hooks.js'
import { HOOKS, type HookName, type Plugin, type PluginApi } from '../../features/plugins.js'
import type { Runtime } from '../../kernel/types.js'

/** The package's `element.init` hook, `getAvailableHooks`, `removePlugin` and `debug`. */
export function packagePlugins({ api, magics }: Runtime): void {
  const own = { ...api }
  const names = Object.keys(HOOKS) as HookName[]
  api.hook = (name, listener) =>
    (name as string) === 'element.init'
      ? own.hook('component.init', (event) => {
          for (const el of event.el?.querySelectorAll<HTMLElement>('*') ?? [])
            if (el.closest('[data-livue-id]') === event.el) listener({ ...event, el })
        })
      : own.hook(name, listener)

  /** How to undo what each plugin has added. */
  const undoings = new Map<unknown, Cleanup[]>()
  const removed = new Set<unknown>()
  api.use = (plugin, options) => {
    const key = plugin.name ?? plugin
    if (undoings.has(key) || removed.has(key)) return api
    const undo: Cleanup[] = []
    undoings.set(key, undo)
    const install: Plugin<typeof options>['install'] = (given, settings) => {
      const setup: PluginApi['setup'] = (callback) => given.setup((app) => removed.has(key) || callback(app))
      const tracked: PluginApi = {
        setup,
        directive: (name, directive) => void setup((app) => app.directive(name, directive)),
        hook: (name, listener) => undo[undo.push(api.hook(name, listener)) - 1] as Cleanup,
        composable(name, value) {
          given.composable(name, value)
          undo.push(() => magics.delete(name))
        },
      }
      return plugin.install(tracked, settings as never)
    }
    return own.use({ install }, options)
  }

  let logging: Cleanup[] = []
  Object.assign(api, {
    getAvailableHooks: () => [...names, 'element.init'],
    removePlugin(name: string) {
      removed.add(name)
      for (const undo of undoings.get(name)?.splice(0) ?? []) undo()
      // The package's progress bar is a plugin.
      if (name === 'livue:progress') api.configureNavigation({ showProgressBar: false })
    },
    isDebugEnabled: () => logging.length > 0,
    debug(isOn?: boolean) {
      for (const stop of logging) stop()
      logging = (isOn ? names : []).map((name) =>
        api.hook(name, ({ component, error }) =>
          console.log(`[LiVue] ${name}`, component?.$name, error ?? ''),
        ),
      )
      return logging.length > 0
    },
  })
}
