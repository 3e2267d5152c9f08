import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { decorators } from './packages/server/src/entries/vite/decorators.js'

const source = (path: string): string => fileURLToPath(new URL(`./packages/${path}`, import.meta.url))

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
    include: ['packages/**/*.test.ts', 'playground/**/*.test.ts', 'docs/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
