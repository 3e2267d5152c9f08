import type { IncomingMessage, ServerResponse } from 'node:http'
import { resolve } from 'node:path'
import type { Plugin, ViteDevServer } from 'vite'
import { devHost, setDevHost } from '../../dev-host.js'
import { LiVueError, describe, messageOf } from '../../errors.js'
import { toRequest } from '../node/request.js'
import { sendResponse } from '../node/response.js'
import { CLIENT, CLIENT_ID, SAVED } from './client.js'
import { Host } from './host.js'
import { stylesOf, type LiVuePluginOptions } from './options.js'
import { changesAny } from './page-markup.js'
import type { Catalogue } from './views/catalogue.js'
import { createWarmUp } from './views/warm-up.js'

type Listener = (req: IncomingMessage, res: ServerResponse) => unknown

function listenerOf(app: unknown, entry: string): Listener {
  const { fetch } = Object(app) as {
    fetch?: (request: Request, bindings: object) => Response | Promise<Response>
  }
  // The second argument is what @hono/node-server gives as `c.env`.
  if (typeof fetch === 'function')
    return async (incoming, outgoing) =>
      sendResponse(outgoing, await fetch.call(app, toRequest(incoming, outgoing), { incoming, outgoing }))
  if (typeof app === 'function') return app as Listener
  throw new LiVueError(
    'vite.no-app',
    `The default export of ${entry} is ${describe(app)}. Write \`export default app\` there, and call listen() or serve() in another file.`,
  )
}

/** Runs the application inside Vite's dev server, and tells open pages about each save. */
export function devServer(entry: string, catalogue: Catalogue, options: LiVuePluginOptions): Plugin {
  /** The text of each server module as it was last loaded. */
  const loaded = new Map<string, string>()
  let host: Host
  let load: () => Promise<Listener>
  /** A tab is showing Vite's own error page, which does not have our script. */
  let hasFailedPage = false

  async function start(server: ViteDevServer): Promise<() => void> {
    const { createServerModuleRunner } = await import('vite')
    const runner = createServerModuleRunner(server.environments.ssr, {
      hmr: false,
      // Unlike Node's own source maps, this also works beside a tool that formats stacks itself.
      sourcemapInterceptor: 'prepareStackTrace',
    })
    const { base, root } = server.config
    const current = (host = new Host(base, catalogue, stylesOf(root, options)))
    setDevHost(current)
    server.httpServer?.once('close', () => {
      // When Vite restarts, the new server has already set its own host, which must stay.
      if (devHost() === current) setDevHost(undefined)
      void runner.close()
    })
    // The runner evaluates again only what a save has made stale.
    load = async () =>
      listenerOf((await runner.import<{ default?: unknown }>(resolve(root, entry))).default, entry)
    const warmUp = createWarmUp(server, catalogue)
    const answer = async (
      req: IncomingMessage & { originalUrl?: string },
      res: ServerResponse,
    ): Promise<void> => {
      req.url = req.originalUrl ?? req.url
      const listener = await load()
      await warmUp()
      await listener(req, res)
    }
    // After Vite's own middleware, which serves the browser's modules and the public folder.
    return () =>
      server.middlewares.use((req, res, next) => {
        answer(req, res).catch((error: unknown) => {
          hasFailedPage ||= req.headers.accept?.includes('text/html') === true
          next(error)
        })
      })
  }

  return {
    name: 'livue:dev-server',
    enforce: 'pre',
    // Vitest has a dev server too, and no use for this one.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    config: () => ({ appType: 'custom' }),
    configureServer: start,
    resolveId: (id) => (id === CLIENT_ID ? id : undefined),
    load: (id) => (id === CLIENT_ID ? CLIENT : undefined),
    transform(code, id) {
      if (this.environment.name === 'ssr') loaded.set(id, code)
    },

    async hotUpdate({ type, file, modules, read, server }) {
      if (this.environment.name !== 'ssr' || modules.length === 0) return
      const { hot } = server.environments.client
      const before = loaded.get(file) ?? ''
      const needsReload = type === 'update' && changesAny(host.pageSources.values(), before, await read())
      const hadRuntime = catalogue.needsRuntime
      for (const module of modules) this.environment.moduleGraph.invalidateModule(module)
      try {
        await load()
      } catch (error) {
        // The next save is compared with what the pages are still showing.
        loaded.set(file, before)
        server.config.logger.error(`[LiVue] ${messageOf(error)}`)
        const { stack = '', frame, id } = Object(error) as Record<string, string | undefined>
        hot.send({ type: 'error', err: { message: messageOf(error), stack, frame, id } })
        return []
      }
      // The first import needs the runtime that shares its Vue, which open pages do not have.
      const needsRuntime = !hadRuntime && catalogue.needsRuntime
      if (needsReload || needsRuntime || hasFailedPage) hot.send({ type: 'full-reload' })
      else hot.send(SAVED, { retiredStylesheets: catalogue.retiredStylesheets })
      hasFailedPage = false
      return []
    },
  }
}
