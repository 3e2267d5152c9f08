import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig } from 'vitest/config'
import { decorators } from './packages/server/src/entries/vite/decorators.js'

const source = (path: string): string => fileURLToPath(new URL(`./packages/${path}`, import.meta.url))

const ALL_TESTS = ['{packages,playground,docs}/**/*.test.ts']

/** Tests that drive a browser or install a package. Every other test is a unit test. */
const END_TO_END_TESTS = ['packages/e2e/**/*.test.ts', 'packages/*/src/**/{*.,}{browser,package}.test.ts']

/** Tests in happy-dom. Vue remembers the first `document` that it sees, so each of these files needs its own Vue. */
const DOM_TESTS = [
  'packages/teleport/src/{portal-vue,teleport}.test.ts',
  'packages/tooling/architecture/manual.test.ts',
]

/** Its tests run in the project that `livue create` makes. */
const STARTER = 'packages/cli/starter/**'

export default defineConfig({
  plugins: [decorators()],
  resolve: {
    alias: [
      { find: /^livue\/server$/, replacement: source('server/src/index.ts') },
      { find: /^livue\/(hono|node|testing|vite)$/, replacement: source('server/src/entries/$1') },
      { find: /^livue\/teleport$/, replacement: source('teleport/src/index.ts') },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ALL_TESTS,
          exclude: [...defaultExclude, ...END_TO_END_TESTS, ...DOM_TESTS, STARTER],
          // Importing the server again for each file took longer than the tests. Its modules hold no state.
          isolate: false,
          unstubEnvs: true,
        },
      },
      { extends: true, test: { name: 'unit-dom', include: DOM_TESTS } },
      { extends: true, test: { name: 'e2e', include: END_TO_END_TESTS } },
    ],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
