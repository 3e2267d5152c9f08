import type { Plugin } from 'vite'
import { build } from './build.js'
import { decorators } from './decorators.js'
import { devServer } from './dev-server.js'
import { browserModules } from './views/browser-modules.js'
import { Catalogue } from './views/catalogue.js'
import { transformViews } from './views/transform.js'

export interface LiVuePluginOptions {
  /**
   * A module whose default export answers requests: a Hono app or anything else with `fetch`, or
   * an Express app or another Node listener. Vite's dev server runs it, and updates open pages when it is saved.
   * `vite build` builds it, with what its views import.
   */
  server?: string
}

/**
 * Compiles decorators and views' scripts, and with `server` updates components in place as you edit them.
 * @example export default defineConfig({ plugins: [livue({ server: './app.ts' })] })
 */
export default function livue({ server }: LiVuePluginOptions = {}): Plugin[] {
  const catalogue = new Catalogue()
  return [
    settings(),
    decorators(),
    // Before `transformViews`, as it compares each save with the file as it was written.
    ...(server ? [devServer(server, catalogue)] : []),
    transformViews(catalogue),
    browserModules(catalogue, server),
    build(catalogue, server),
  ]
}

function settings(): Plugin {
  return {
    name: 'livue:settings',
    config: () => ({
      // A linked copy of LiVue would otherwise bring its own Vue.
      resolve: { dedupe: ['vue'] },
      // The server finds the browser's scripts beside its own files, so it must stay where it is installed.
      ssr: { external: ['livue'] },
    }),
  }
}
