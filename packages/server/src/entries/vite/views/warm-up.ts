import type { HotPayload, ViteDevServer } from 'vite'
import { RUNTIME_ID, type Catalogue } from './catalogue.js'

/**
 * Vite bundles packages in rounds as it finds them, and orders a reload when a round changes the files
 * of an earlier one. With no page connected, it keeps the order for the first that connects, although
 * that page has the final files. This drops such orders until the returned function is called.
 */
function dropUnheardReloads({ environments, ws }: ViteDevServer): () => void {
  const { hot } = environments.client
  const send = hot.send.bind(hot) as (...message: unknown[]) => void
  let isDropping = true
  hot.send = (payload: HotPayload | string, ...rest: unknown[]) => {
    const isReload = typeof payload === 'object' && payload.type === 'full-reload'
    if (!(isDropping && isReload && ws.clients.size === 0)) send(payload, ...rest)
  }
  return () => void (isDropping = false)
}

/**
 * Gives a function that lets Vite find and bundle the packages that views import, before a page asks
 * for them. Vite cannot scan views, and reloads open pages when it finds such a package late.
 */
export function createWarmUp(server: ViteDevServer, catalogue: Catalogue): () => Promise<void> {
  const { client } = server.environments
  const stopDropping = dropUnheardReloads(server)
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

  return async () => {
    const entries = catalogue.needsRuntime ? [RUNTIME_ID, ...catalogue.modules.keys()] : []
    const fresh = entries.filter((url) => !seen.has(url))
    if (fresh.length > 0) done = Promise.all([done, warmUp(fresh)])
    await done
    // From here on a page may be on its way, and it needs the reloads that it misses before it connects.
    stopDropping()
  }
}
