import { camelize, capitalize, type Component } from 'vue'
import { own } from '../../../../protocol/src/values.js'
import { IMPORTS } from '../../../../protocol/src/wire/assets.js'
import { runSetup } from '../../kernel/apps.js'
import type { Runtime } from '../../kernel/types.js'
import { appComponentsOf, asyncLoaderOf } from '../../kernel/vue-internals.js'
import { delay } from '../../kernel/dom/browser.js'

/** The longest that start-up waits. A component that takes longer disappears until it has loaded. */
const PATIENCE_MS = 3000

const spellingsOf = (tag: string): string[] => [tag, camelize(tag), capitalize(camelize(tag))]

/** The components that views import under this tag, which may be a member, as `Kit.Chart` is. */
function importedAs(tag: string): unknown[] {
  const modules = Object.values((Reflect.get(window, IMPORTS) ?? {}) as object)
  const path = capitalize(camelize(tag)).split('.')
  return modules.map((names) => path.reduce((holder, name) => holder?.[name], names))
}

/**
 * Loads the asynchronous components that the server has painted. Otherwise the first mount would find
 * nothing in their place, and drop their elements.
 */
export async function loadPainted(runtime: Runtime, tags: string[]): Promise<void> {
  // Only an app shows what `LiVue.setup` registers. This one is never mounted.
  const app = runtime.renderer.createApp({})
  runtime.notify('app:created', app)
  for (const setup of runtime.setups) runSetup(runtime, setup, app)
  const registered = appComponentsOf(app)
  const names = tags.flatMap(spellingsOf).filter((name) => asyncLoaderOf(own(registered, name)))
  // A callback defines them anew for each app, so every app gets the ones that have loaded.
  runtime.hooks.on('app:configured', (other) => {
    const components = appComponentsOf(other)
    for (const name of names)
      if (asyncLoaderOf(components[name])) components[name] = registered[name] as Component
  })
  const loaders = [...names.map((name) => registered[name]), ...tags.flatMap(importedAs)].map(asyncLoaderOf)
  // Vue reports a failure when the component renders.
  const loaded = Promise.allSettled(loaders.map(async (load) => load?.()))
  await Promise.race([loaded, delay(PATIENCE_MS)])
}
