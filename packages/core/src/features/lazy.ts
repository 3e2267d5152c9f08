import { nextTick, shallowReactive } from 'vue'
import type { Component, Runtime } from '../kernel/types.js'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import '../../../protocol/src/wire/lazy.js'
import { whenNear } from '../support/viewport.js'

/** `$lazy` in a placeholder's view. */
interface Loader {
  failed: boolean
  retry(): Promise<unknown>
}

const isPlaceholder = (component: Component): unknown => component.memo.value.lazy?.props

/** A placeholder is a component without state or actions. Any request for it makes the server mount the real component. */
export function lazy(runtime: Runtime): void {
  const loaderOf = (component: Component): Loader => component.provided.$lazy as Loader

  runtime.hooks.on('component:created', (component) => {
    if (!isPlaceholder(component)) return
    let loading: Promise<unknown> | undefined
    const loader: Loader = shallowReactive({
      failed: false,
      retry() {
        loader.failed = false
        loading ??= isPlaceholder(component) ? component.call(null, [], { background: true }) : nextTick()
        loading.catch(() => {
          loading = undefined
          loader.failed = true
        })
        return loading
      },
    })
    component.provided.$lazy = loader
  })

  const watching = new WeakMap<Component, Cleanup>()
  const stopWatching = (component: Component): void => watching.get(component)?.()
  runtime.hooks.on('component:mounted', (component) => {
    stopWatching(component)
    if (!isPlaceholder(component)) return
    const load = (): void => void loaderOf(component).retry()
    if (component.memo.value.lazy?.onLoad || !component.el) load()
    else watching.set(component, whenNear(component.el, load))
  })
  runtime.hooks.on('component:unmounted', stopWatching)
  runtime.hooks.on('reply:received', ({ component }) => isPlaceholder(component) || stopWatching(component))
  addEventListener('online', () => {
    for (const component of runtime.components)
      if (loaderOf(component)?.failed) void loaderOf(component).retry()
  })

  // An action that is called through a ref waits until there is a component to run it.
  runtime.steps.call.wrap(async ({ component, method }, next) => {
    if (method && isPlaceholder(component)) await loaderOf(component).retry()
    return next()
  })
}
