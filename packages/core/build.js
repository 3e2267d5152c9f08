import { bundleModules, bundleScript, packagePath } from '../tooling/bundle.js'
import { bundleSplitScript, removeScripts } from '../tooling/split-script.js'
import { inlineImports } from '../tooling/inline-imports.js'
import { standaloneVue } from '../tooling/standalone-vue.js'

/** What `livue.js` loads from other files. Never list a feature of the first release, which promised one file. */
const PARTS_OF_FULL_SCRIPT = [
  'sort/sort',
  'live/live-page',
  'optimistic/follow-calls',
  'composition',
  'unsaved/ask',
].map((name) => packagePath('core', `src/features/${name}.ts`))

await bundleModules('core', { index: 'src/index.ts' })
removeScripts('core')
await bundleSplitScript('core', {
  entry: 'src/entries/full.ts',
  stem: 'livue',
  plugins: [standaloneVue, inlineImports(PARTS_OF_FULL_SCRIPT)],
})
await bundleScript('core', {
  entry: 'src/entries/module.ts',
  file: 'livue.esm.js',
  format: 'es',
  globals: { vue: 'Vue' },
  plugins: [inlineImports()],
})
await bundleSplitScript('core', {
  entry: 'src/entries/slim.ts',
  stem: 'livue.slim',
  plugins: [standaloneVue],
})
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
