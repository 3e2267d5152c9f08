import type { App } from 'vue'
import type { Cleanup } from '../shared/hooks.js'
import type { Component } from './component.js'
import { keepUserInput } from './dom/early-input.js'
import { createApp, mountInPlace } from './dom/renderer.js'
import type { Runtime } from './runtime.js'
import { ownVNode } from './vue-component.js'

export function runSetup(runtime: Runtime, setup: (app: App) => unknown, app: App): void {
  try {
    setup(app)
  } catch (error) {
    runtime.report(error)
  }
}

export function mountApp(component: Component, node: ChildNode): Cleanup {
  const { runtime } = component
  const app = createApp({ name: 'LiVue', render: () => ownVNode(component) })
  app.config.errorHandler = (error, instance) =>
    runtime.report(error, runtime.componentOf(instance) ?? component)
  runtime.notify('app:created', app, component)
  for (const setup of runtime.setups) runSetup(runtime, setup, app)
  runtime.notify('app:configured', app, component)

  runtime.apps.add(app)
  keepUserInput(node, () => mountInPlace(app, node))
  return () => {
    if (runtime.apps.delete(app)) app.unmount()
  }
}
