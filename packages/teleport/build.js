import { bundleModules } from '../tooling/bundle.js'

await bundleModules('teleport', { index: 'src/index.ts' })
