import { bundleModules } from '../tooling/bundle.js'

const entries = {
  index: 'src/index.ts',
  hono: 'src/entries/hono.ts',
  node: 'src/entries/node/index.ts',
  testing: 'src/entries/testing/index.ts',
  vite: 'src/entries/vite/index.ts',
}

await bundleModules('server', entries, { server: true })
