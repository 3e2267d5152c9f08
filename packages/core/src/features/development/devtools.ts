import { Comment, Fragment, Static, Text, onUnmounted, onUpdated, version, type App } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import {
  devtoolsIdentityOf,
  setDevtoolsRoot,
  showStateInDevtools,
  type VueInstance,
} from '../../kernel/vue-internals.js'

interface DevtoolsHook {
  emit(event: string, ...details: unknown[]): void
}

/** Shows components and their state in Vue Devtools. Vue's production build emits no Devtools events, so this emits them. */
export function connectDevtools({ hooks, components }: Runtime): void {
  const hook = Reflect.get(window, '__VUE_DEVTOOLS_GLOBAL_HOOK__') as DevtoolsHook
  const silentApps = new WeakSet<App>()
  const tell = (event: string, instance: VueInstance): void => {
    const [app, id, parentId] = devtoolsIdentityOf(instance)
    if (silentApps.has(app)) hook.emit(`component:${event}`, app, id, parentId, instance)
  }

  const show = (component: Component): void => {
    const { instance } = component
    if (!instance) return
    showStateInDevtools(instance, component.state)
    if (setDevtoolsRoot(instance)) {
      const [app] = devtoolsIdentityOf(instance)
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
