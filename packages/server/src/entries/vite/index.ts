import type { Plugin } from 'vite'
import { decorators } from './decorators.js'
import { devServer } from './dev-server.js'

export interface LiVuePluginOptions {
  /**
   * A module whose default export answers requests: a Hono app or anything else with `fetch`, or
   * an Express app or another Node listener. Vite's dev server runs it, and updates open pages when it is saved.
   */
  server?: string
}

/**
 * Compiles decorators, and with `server` updates components in place as you edit them.
 * @example export default defineConfig({ plugins: [livue({ server: './app.ts' })] })
 */
export default function livue({ server }: LiVuePluginOptions = {}): Plugin[] {
  return [settings(), decorators(), ...(server ? [devServer(server)] : [])]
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
