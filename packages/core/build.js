import { bundleModules, bundleScript, packagePath } from '../tooling/bundle.js'
import { bundleSplitScript } from '../tooling/split-script.js'
import { inlineImports } from '../tooling/inline-imports.js'
import { replaceModule } from '../tooling/replace-module.js'
import { standaloneVue } from '../tooling/standalone-vue.js'

const sortFile = (name) => packagePath('core', `src/features/sort/${name}.ts`)

await bundleModules('core', { index: 'src/index.ts' })
await bundleScript('core', {
  entry: 'src/entries/full.ts',
  file: 'livue.js',
  plugins: [standaloneVue, inlineImports, replaceModule(sortFile('load'), sortFile('load-file'))],
})
await bundleScript('core', {
  entry: 'src/entries/module.ts',
  file: 'livue.esm.js',
  format: 'es',
  globals: { vue: 'Vue' },
  plugins: [inlineImports],
})
await bundleScript('core', {
  entry: 'src/entries/sort.ts',
  file: 'livue.sort.js',
  globals: { [sortFile('shared')]: 'document.currentScript.shared' },
})
await bundleSplitScript('core', {
  entry: 'src/entries/slim.ts',
  stem: 'livue.slim',
  plugins: [standaloneVue],
})
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
