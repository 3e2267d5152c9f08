import type { App, Directive } from 'vue'
import { ComponentImpl } from '../kernel/component-impl.js'
import type { Component, Runtime } from '../kernel/types.js'
import { LiVueError } from '../kernel/errors.js'
import type { LivueHelper } from '../kernel/helper.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'

/** What `LiVue.hook` can listen to. */
export type HookName = keyof typeof HOOKS

export interface HookEvent {
  /** Absent for a failure that no component caused. */
  component?: LivueHelper
  el?: HTMLElement | null
  error?: unknown
  /** Registers a function to call when the component is destroyed. */
  cleanup(callback: Cleanup): void
}

export interface PluginApi {
  hook(name: HookName, listener: (event: HookEvent) => unknown): Cleanup
  directive(name: string, directive: Directive): void
  /** Makes a value available under this name in every template and `@script`. */
  composable(name: string, value: unknown): void
  setup(callback: (app: App) => unknown): unknown
}

export interface Plugin<Options = unknown> {
  name?: string
  install(api: PluginApi, options: Options): unknown
}

declare module '../kernel/api.js' {
  interface LiVueApi extends Pick<PluginApi, 'hook'> {
    /** Installs a LiVue plugin, once. For a Vue plugin, use `setup`. */
    use<Options>(plugin: Plugin<Options>, options?: Options): LiVueApi
  }
}

export const HOOKS = {
  'component.init': 'component:mounted',
  'component.destroy': 'component:destroyed',
  'request.started': 'update:sending',
  'request.finished': 'update:settled',
  'template.updating': 'reply:received',
  'template.updated': 'reply:rendered',
  'error.occurred': 'error',
} as const

/** `LiVue.hook` and `LiVue.use`. */
export function plugins({ api, hooks, magics }: Runtime): void {
  api.hook = (name, listener) => {
    if (!Object.hasOwn(HOOKS, name))
      throw new LiVueError(
        'hook.unknown',
        `There is no hook "${name}". Use one of: ${Object.keys(HOOKS).join(', ')}.`,
      )
    return hooks.on(HOOKS[name], (payload) => {
      const { error, ...rest } = payload as { component?: Component; error?: unknown; update?: unknown }
      const component = payload instanceof ComponentImpl ? payload : rest.component
      // A component's first render is not an update.
      if (name.startsWith('template') && !rest.update) return
      listener({
        component: component?.helper,
        el: component?.el,
        error,
        cleanup: (callback) => component?.onCleanup(callback),
      })
    })
  }

  const installed = new Set<unknown>()
  const given: PluginApi = {
    hook: api.hook,
    directive: (name, directive) => void api.setup((app) => app.directive(name, directive)),
    composable: (name, value) => void magics.set(name, () => value),
    setup: (callback) => api.setup(callback),
  }
  api.use = (plugin, options) => {
    if (installed.size < installed.add(plugin.name ?? plugin).size)
      plugin.install(given, (options ?? {}) as never)
    return api
  }
}
