// Build plugins for the standalone scripts.
import { createRequire } from 'node:module'
import { packagePath } from './bundle.js'

const STANDALONE_VUE = packagePath('core', 'src/entries/standalone-vue.ts')
// Vue's own browser build is 1 kB smaller than what a bundler makes of its sources.
const BROWSER_VUE = createRequire(import.meta.url).resolve('vue/dist/vue.runtime.esm-browser.prod.js')

export const standaloneVue = {
  name: 'standalone-vue',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^vue$/ },
    handler: (_, importer) => (importer.endsWith('/standalone-vue.ts') ? BROWSER_VUE : STANDALONE_VUE),
  },
}

/** Left to inline `import()` itself, the bundler wraps every module in a lazy function, which costs 3 kB. */
export const inlineImports = {
  name: 'inline-imports',
  transform: {
    filter: { id: /\/core\/src\// },
    handler(code) {
      const imports = []
      const inlined = code.replace(/\bimport\((["'][^"']+["'])\)/g, (_, path) => {
        const name = `__inlined${imports.length}`
        imports.push(`import * as ${name} from ${path}`)
        return `Promise.resolve(${name})`
      })
      return [inlined, ...imports].join('\n')
    },
  },
}
