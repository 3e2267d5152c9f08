import { bundleModules, bundleScript } from '../tooling/bundle.js'

await bundleModules('teleport', { index: 'src/index.ts' })

// The script keeps its development checks. They speak through Vue's `warn`, which a production
// Vue silences, so one file suits whichever build the page loads.
await bundleScript('teleport', {
  entry: 'src/index.ts',
  file: 'teleport.js',
  global: 'LiVueTeleport',
  globals: { vue: 'Vue' },
  mode: 'development',
})
