import { bundleModules, bundleScript } from '../tooling/bundle.js'
import { bundleSplitScript } from '../tooling/split-script.js'
import { inlineImports, standaloneVue } from '../tooling/standalone.js'

const entry = 'src/entries/standalone.ts'

await bundleModules('core', { index: 'src/index.ts' })
await bundleScript('core', { entry, file: 'livue.js', plugins: [standaloneVue, inlineImports] })
await bundleSplitScript('core', { entry, stem: 'livue.slim', plugins: [standaloneVue] })
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
