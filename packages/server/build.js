import { copyFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'esbuild'
import { bundleModules, packagePath } from '../tooling/bundle.js'

const entries = {
  index: 'src/index.ts',
  hono: 'src/entries/hono.ts',
  node: 'src/entries/node/index.ts',
  testing: 'src/entries/testing/index.ts',
  vite: 'src/entries/vite/index.ts',
}

const useBuiltDeferred = {
  name: 'use-built-deferred',
  enforce: 'pre',
  resolveId: (id) => (/^(\.\.?\/)+deferred\.js$/.test(id) ? { id: './deferred.cjs', external: true } : null),
}

await bundleModules('server', entries, { server: true, plugins: [useBuiltDeferred] })
copyFileSync(packagePath('server', 'deferred.cjs'), packagePath('server', 'dist/deferred.cjs'))

// The compiler's build for Node cannot be bundled: it requires dozens of template engines that are not installed.
// Its build for browsers needs nothing.
const besideVue = createRequire(import.meta.resolve('vue/package.json'))
await build({
  entryPoints: [besideVue.resolve('@vue/compiler-sfc/dist/compiler-sfc.esm-browser.js')],
  outfile: packagePath('server', 'dist/compiler-sfc.cjs'),
  format: 'cjs',
  minify: true,
  logLevel: 'error',
})
