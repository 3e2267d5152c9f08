import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { bundle } from '../bundle.js'
import { vueComponent } from './views.js'

/** `vue-next` is Vue 3.6, which has Vapor. packages/e2e installs both. */
const manifestOf = (name: string): string =>
  realpathSync(new URL(`../../e2e/node_modules/${name}/package.json`, import.meta.url))

/** Builds the table as an application would: compiled ahead of time, tree-shaken and minified. */
export function bundleVuePeer(isVapor: boolean): Promise<string> {
  const manifest = manifestOf(isVapor ? 'vue-next' : 'vue')
  const compiler = createRequire(manifest)('@vue/compiler-sfc') as typeof import('vue/compiler-sfc')
  const { content } = compiler.compileScript(compiler.parse(vueComponent(isVapor)).descriptor, {
    id: 'orders',
    isProd: true,
    inlineTemplate: true,
    genDefaultAs: 'Table',
  })
  const contents = `${content}
    import { ${isVapor ? 'createVaporApp' : 'createSSRApp'} as create } from 'vue'
    window.begin()
    create(Table).mount('#root')
    dispatchEvent(new Event('livue:started'))`
  return bundle({
    stdin: { contents, resolveDir: dirname(manifest) },
    alias: { vue: `${dirname(manifest)}/dist/vue.runtime.esm-bundler.js` },
  })
}
