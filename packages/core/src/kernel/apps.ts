import type { App } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import type { Component, Runtime } from './types.js'
import { keepUserInput } from './dom/early-input.js'
import { LiVueError } from './errors.js'
import { rootOf } from './vue-component.js'
import { inheritDirectives, missingFunctionIn, provideOnDemand, undoFailedPatch } from './vue-internals.js'

declare module './types.js' {
  interface RuntimeEvents {
    /** Vue threw in the middle of updating the component's DOM. */
    'patch:failed': Component
  }
}

export function runSetup(runtime: Runtime, setup: (app: App) => unknown, app: App): void {
  const renderAgain = (): number => runtime.templates.lateSetups.value++
  try {
    const result = setup(app)
    if (runtime.apps.has(app)) renderAgain()
    if (result instanceof Promise) result.then(renderAgain, (error) => runtime.report(error))
  } catch (error) {
    runtime.report(error)
  }
}

/** The engine's message for a mistake in a template names compiled code. This names the component, its file and the fix. */
function explain(error: unknown, { name, view }: Component): unknown {
  if (!(error instanceof TypeError)) return error
  const where = view.value?.location ? ` (${view.value.location})` : ''
  const missing = missingFunctionIn(error)
  const message = missing
    ? `<${name}> has nothing to call named "${missing}"${where}. Mark the method with @Action(), or return it from @script.`
    : `An expression in <${name}>${where} failed: ${error.message}`
  return new LiVueError('view.failed', message, { cause: error })
}

export function mountApp(component: Component, node: ChildNode): Cleanup {
  const { runtime } = component
  const app = runtime.renderer.createApp(rootOf(component))
  // As on the server, so that `useId()` gives the ids of the first paint, and no two apps on a page share one.
  app.config.idPrefix = component.id
  app.config.errorHandler = (error, instance, info) => {
    const culprit = runtime.componentOf(instance) ?? component
    if (undoFailedPatch(instance, info)) runtime.notify('patch:failed', culprit)
    runtime.report(explain(error, culprit), culprit)
  }
  provideOnDemand(app, 'livue', (asker) => (runtime.componentOf(asker) ?? component).host?.helper)
  runtime.notify('app:created', app, component)
  for (const setup of runtime.setups) runSetup(runtime, setup, app)
  runtime.notify('app:configured', app, component)
  inheritDirectives(app, runtime.directives)

  runtime.apps.add(app)
  // Mounted hooks may focus or measure elements, which fails while `v-cloak` hides an ancestor.
  for (let above = node.parentElement; above; above = above.parentElement) above.removeAttribute('v-cloak')
  keepUserInput(node, () => runtime.renderer.mountInPlace(app, node))
  return () => {
    if (runtime.apps.delete(app)) app.unmount()
  }
}
