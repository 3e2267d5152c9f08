import { bundleModules, bundleScript } from '../tooling/bundle.js'
import { bundleSplitScript } from '../tooling/split-script.js'
import { inlineImports } from '../tooling/inline-imports.js'
import { standaloneVue } from '../tooling/standalone-vue.js'

await bundleModules('core', { index: 'src/index.ts' })
await bundleScript('core', {
  entry: 'src/entries/full.ts',
  file: 'livue.js',
  plugins: [standaloneVue, inlineImports],
})
await bundleSplitScript('core', {
  entry: 'src/entries/slim.ts',
  stem: 'livue.slim',
  plugins: [standaloneVue],
})
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
