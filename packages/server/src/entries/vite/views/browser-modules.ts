import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import type { LiVuePluginOptions } from '../options.js'
import { RUNTIME_ID, type Catalogue } from './catalogue.js'
import { ServerCodeGuard } from './server-code.js'

/** Sets `window.Vue` as the standalone runtime does, for plugins' own scripts. */
const runtimeModule = (client?: string): string => `import * as Vue from 'vue'
import 'livue'
${client ? `import ${JSON.stringify(client)}` : ''}
window.Vue ??= Vue`

/** Gives Vite the browser's entry modules: the runtime, and one for each view's imports. */
export function browserModules(catalogue: Catalogue, { server, client }: LiVuePluginOptions): Plugin {
  let guard: ServerCodeGuard
  let clientFile: string | undefined
  return {
    name: 'livue:browser-modules',
    enforce: 'pre',
    sharedDuringBuild: true,
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    configResolved({ root }) {
      const idOf = (path?: string): string | undefined => path && resolve(root, path).replaceAll('\\', '/')
      guard ??= new ServerCodeGuard(root, idOf(server))
      clientFile = idOf(client)
    },
    async resolveId(specifier, importer = '', options) {
      if (specifier === RUNTIME_ID || catalogue.modules.has(specifier)) return specifier
      if (specifier === clientFile) await guard.checkResolved(specifier, RUNTIME_ID, specifier)
      const view = catalogue.modules.get(importer)
      // The runtime is ours, and a linked copy of it would otherwise pass for the application's code.
      if ((!view && !guard.follows(importer)) || specifier === 'livue') return undefined
      // A view's imports resolve from the file that it is written in.
      const from = view?.file ?? importer
      guard.checkSpecifier(specifier, from)
      const resolved = await this.resolve(specifier, from, { ...options, skipSelf: true })
      await guard.checkResolved(specifier, from, resolved?.id)
      if (view && !resolved) this.error(`A view in ${from} imports "${specifier}", which does not exist.`)
      return resolved
    },
    async load(id) {
      if (guard.follows(id)) await guard.checkFile(id)
      return id === RUNTIME_ID ? runtimeModule(clientFile) : catalogue.modules.get(id)?.code
    },
    transform(code, id) {
      if (guard.follows(id)) guard.checkCode(code, id)
    },
  }
}
