import type { DevEnvironment } from 'vite'
import { RUNTIME_ID, type Catalogue } from './catalogue.js'

/**
 * Gives a function that lets Vite find and bundle the packages that views import, before a page asks
 * for them. Vite cannot scan views, and reloads open pages when it finds such a package late.
 */
export function createWarmUp(client: DevEnvironment, catalogue: Catalogue): () => Promise<unknown> {
  const seen = new Set<string>()
  let done: Promise<unknown> = Promise.resolve()

  async function visit(url: string): Promise<void> {
    if (seen.has(url)) return
    seen.add(url)
    // The page's own request reports a failure.
    await client.transformRequest(url).catch(() => {})
    const imported = (await client.moduleGraph.getModuleByUrl(url))?.importedModules ?? []
    const own = [...imported].filter(({ id }) => id && !client.depsOptimizer?.isOptimizedDepFile(id))
    await Promise.all(own.map((module) => visit(module.url)))
  }

  async function warmUp(urls: string[]): Promise<unknown> {
    await Promise.allSettled(urls.map(visit))
    const discovered = Object.values(client.depsOptimizer?.metadata.discovered ?? {})
    return Promise.all(discovered.flatMap(({ processing }) => processing ?? []))
  }

  return () => {
    const entries = catalogue.needsRuntime ? [RUNTIME_ID, ...catalogue.modules.keys()] : []
    const fresh = entries.filter((url) => !seen.has(url))
    if (fresh.length > 0) done = warmUp(fresh)
    return done
  }
}
