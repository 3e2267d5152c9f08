import type { Plugin } from 'vite'
import { build } from './build.js'
import { decorators } from './decorators.js'
import { devServer } from './dev-server.js'
import { checkFiles, type LiVuePluginOptions } from './options.js'
import { browserModules } from './views/browser-modules.js'
import { Catalogue } from './views/catalogue.js'
import { transformViews } from './views/transform.js'

export type { LiVuePluginOptions }

/**
 * Compiles decorators and views' scripts, and with `server` updates components in place as you edit them.
 * @example export default defineConfig({ plugins: [livue({ server: './app.ts' })] })
 */
export default function livue(options: LiVuePluginOptions = {}): Plugin[] {
  const { server } = options
  const catalogue = new Catalogue(options.client !== undefined)
  return [
    settings(options),
    decorators(),
    // Before `transformViews`, as it compares each save with the file as it was written.
    ...(server ? [devServer(server, catalogue, options)] : []),
    transformViews(catalogue),
    browserModules(catalogue, options),
    build(catalogue, options),
  ]
}

function settings(options: LiVuePluginOptions): Plugin {
  return {
    name: 'livue:settings',
    config: () => ({
      // A linked copy of LiVue would otherwise bring its own Vue.
      resolve: { dedupe: ['vue'] },
      // The server finds the browser's scripts beside its own files, so it must stay where it is installed.
      ssr: { external: ['livue'] },
    }),
    configResolved: ({ root }) => checkFiles(root, options),
  }
}
