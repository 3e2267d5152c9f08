// The Vue and Pinia in the standalone scripts. They do not use hydration, server rendering or custom elements.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

const require = createRequire(import.meta.url)

// Vue's own browser build is 1 kB smaller than what a bundler makes of its sources.
const BROWSER_VUE = require.resolve('vue/dist/vue.runtime.esm-browser.prod.js')
// Pinia's production build lacks a file saver that only its Devtools panel uses, and that tree shaking leaves in.
const BROWSER_PINIA = join(dirname(require.resolve('pinia')), 'pinia.esm-browser.prod.js')

/** Exports that are replaced by a function that throws an explanation. */
const LEFT_OUT = /^(VueElement|defineCustomElement|createSSRApp)$/
/** Exports that are left out: helpers of the replaced ones, compile-time macros, and Vue's internals. */
const DROPPED = [
  /SSR|^ssr|ydrat|^use(Host|ShadowRoot)$/,
  /^define(Props|Emits|Expose|Options|Slots|Model)$|^withDefaults$/,
  /^(compatUtils|resolveFilter|DeprecationTypes|Error(Codes|TypeStrings)|(Track|Trigger)OpTypes|assertNumber)$/,
  /^(devtools|setDevtoolsHook|initCustomFormatter|transformVNodeArgs)$/,
]
const EXPLANATION =
  "[LiVue] This script's Vue has no hydration or custom elements. Bundle your own: see customVue."

/** A plain object, as Vue's global build sets. A module namespace would cost a getter for each name. */
async function apiModule() {
  const names = Object.keys(await import(pathToFileURL(BROWSER_VUE).href)).filter(
    (name) => LEFT_OUT.test(name) || !DROPPED.some((pattern) => pattern.test(name)),
  )
  const members = names.map((name) => `${name}: ${LEFT_OUT.test(name) ? 'leftOut' : `all.${name}`}`)
  return `import * as all from 'vue'
function leftOut() { throw new Error(${JSON.stringify(EXPLANATION)}) }
export const Vue = { ${members.join()} }`
}

/** Teleport, Suspense and async components have hydration code in methods, which tree shaking cannot remove. */
function hydrationMethodsIn(node) {
  if (node?.type === 'Property' && /^(hydrate|__asyncHydrate)$/.test(node.key.name))
    return node.value.type === 'FunctionExpression' ? [node] : []
  return node instanceof Object ? Object.values(node).flatMap(hydrationMethodsIn) : []
}

export const standaloneVue = {
  name: 'standalone-vue',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^(vue|pinia)$/ },
    handler: (id) => (id === 'vue' ? BROWSER_VUE : BROWSER_PINIA),
  },
  load: { filter: { id: /\/kernel\/vue-api\.ts$/ }, handler: apiModule },
  transform: {
    filter: { id: /vue\.runtime\.esm-browser\.prod\.js$/ },
    handler(code) {
      return hydrationMethodsIn(this.parse(code)).reduceRight(
        (rest, { start, end, key }) => `${rest.slice(0, start)}${key.name}:null${rest.slice(end)}`,
        code,
      )
    },
  },
}
