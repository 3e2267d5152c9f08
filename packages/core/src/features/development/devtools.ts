import { Comment, Fragment, Static, Text, onUnmounted, onUpdated, version, type App } from 'vue'
import type { Component } from '../../kernel/component.js'
import type { Runtime } from '../../kernel/runtime.js'

interface DevtoolsHook {
  emit(event: string, ...details: unknown[]): void
}

/** Shows components and their state in Vue Devtools. Vue's production build emits no Devtools events, so this emits them. */
export function connectDevtools({ hooks, components }: Runtime): void {
  const hook = Reflect.get(window, '__VUE_DEVTOOLS_GLOBAL_HOOK__') as DevtoolsHook
  const silentApps = new WeakSet<App>()
  const tell = (event: string, instance: Component['instance']): void => {
    const app = instance?.appContext.app
    if (app && silentApps.has(app))
      hook.emit(`component:${event}`, app, instance.uid, instance.parent?.uid, instance)
  }

  const show = (component: Component): void => {
    const { instance } = component
    if (!instance) return
    // Devtools lists and edits `data`. Templates find state before they look there.
    instance.data = component.state
    const { app } = instance.appContext
    if (!app._instance) {
      app._instance = instance.root
      silentApps.add(app)
      hook.emit('app:init', app, version, { Fragment, Text, Comment, Static })
      app.onUnmount(() => hook.emit('app:unmount', app))
    }
    tell('added', instance)
    onUpdated(() => tell('updated', instance), instance)
    onUnmounted(() => tell('removed', instance), instance)
  }
  components.forEach(show)
  // Waits until `app.mount()` has returned, because a development build of Vue announces the app itself by then.
  hooks.on('component:mounted', (component) => queueMicrotask(() => show(component)))
}
