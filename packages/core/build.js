import { bundleModules, bundleScript } from '../tooling/bundle.js'
import { bundleSplitScript } from '../tooling/split-script.js'

await bundleModules('core', { index: 'src/index.ts' })
await bundleScript('core', { entry: 'src/entries/standalone.ts', file: 'livue.js' })
await bundleSplitScript('core', { entry: 'src/entries/standalone.ts', stem: 'livue.slim' })
await bundleScript('core', { entry: 'src/entries/overlay.ts', file: 'livue.overlay.js' })
