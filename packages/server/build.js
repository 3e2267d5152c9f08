import { bundleModules } from '../tooling/bundle.js'

const entries = {
  index: 'src/index.ts',
  hono: 'src/entries/hono.ts',
  node: 'src/entries/node/index.ts',
}

await bundleModules('server', entries, { server: true })
