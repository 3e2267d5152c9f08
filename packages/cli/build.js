import { bundleModules } from '../tooling/bundle.js'

await bundleModules('cli', { main: 'src/main.ts' }, { server: true })
