import { bundleModules } from '../tooling/bundle.js'

await bundleModules('server', { index: 'src/index.ts' }, { server: true })
