import type { App } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { Component } from './component.js'
import { keepUserInput } from './dom/early-input.js'
import { createApp, mountInPlace } from './dom/renderer.js'
import { LiVueError } from './errors.js'
import type { Runtime } from './runtime.js'
import { rootOf } from './vue-component.js'

export function runSetup(runtime: Runtime, setup: (app: App) => unknown, app: App): void {
  try {
    setup(app)
  } catch (error) {
    runtime.report(error)
  }
}

/** The engine's message for a mistake in a template names compiled code. This names the component, the place and the fix. */
function explain(error: unknown, { name, view }: Component): unknown {
  if (!(error instanceof TypeError)) return error
  const place = view.value?.place ? ` (${view.value.place})` : ''
  const missing = /^_ctx\.([\w$]+) is not a function/.exec(error.message)?.[1]
  const message = missing
    ? `<${name}> has nothing to call named "${missing}"${place}. Mark the method with @Action(), or return it from @script.`
    : `An expression in <${name}>${place} failed: ${error.message}`
  return new LiVueError('view.failed', message, { cause: error })
}

export function mountApp(component: Component, node: ChildNode): Cleanup {
  const { runtime } = component
  const app = createApp(rootOf(component))
  app.config.errorHandler = (error, instance) => {
    const culprit = runtime.componentOf(instance) ?? component
    runtime.report(explain(error, culprit), culprit)
  }
  runtime.notify('app:created', app, component)
  for (const setup of runtime.setups) runSetup(runtime, setup, app)
  runtime.notify('app:configured', app, component)
  // Inherited, as a page may have hundreds of apps. What the application registers stands in front.
  Object.setPrototypeOf(app._context.directives, runtime.directives)

  runtime.apps.add(app)
  // Mounted hooks focus and measure, which a cloaked ancestor would prevent.
  for (let above = node.parentElement; above; above = above.parentElement) above.removeAttribute('v-cloak')
  keepUserInput(node, () => mountInPlace(app, node))
  return () => {
    if (runtime.apps.delete(app)) app.unmount()
  }
}
