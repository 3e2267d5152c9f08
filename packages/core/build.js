import { bundleModules, bundleScript, packagePath } from '../tooling/bundle.js'
import { bundleSplitScript, removeScripts } from '../tooling/split-script.js'
import { inlineImports } from '../tooling/inline-imports.js'
import { replaceModule } from '../tooling/replace-module.js'
import { standaloneVue } from '../tooling/standalone-vue.js'

const sourceFile = (name) => packagePath('core', `src/${name}.ts`)

// What `livue.js` loads from other files, which docs/plain-html.md lists. The first release promised one file, so
// none of its features may be here.
/** Modules that every build imports with `import()`. */
const PARTS = [
  'compat/laravel/echo',
  'features/component-numbers',
  'features/composition',
  'features/css-variables',
  'features/live/live-page',
  'features/optimistic/follow-calls',
  'features/repair/redraw',
  'features/repair/repairer',
  'features/replay',
  'features/sort/sort',
]
/** Modules that the other builds import statically. In `livue.js`, the loader `<name>-on-demand.ts` replaces each. */
const PARTS_WITH_LOADER = [
  'features/forms/form-aids',
  'features/safeguards/live-writes',
  'features/uploads/follow-row',
]

await bundleModules('core', { index: 'src/index.ts' })
removeScripts('core')
await bundleSplitScript('core', {
  entry: 'src/entries/full.ts',
  stem: 'livue',
  plugins: [
    standaloneVue,
    inlineImports([...PARTS, ...PARTS_WITH_LOADER].map(sourceFile)),
    ...PARTS_WITH_LOADER.map((name) => replaceModule(sourceFile(name), sourceFile(`${name}-on-demand`))),
  ],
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
  // Chrome then compiles each file on another thread as it arrives, and not function by function during start-up.
  banner: '//# allFunctionsCalledOnLoad\n',
  plugins: [standaloneVue],
})
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
