import { fileURLToPath } from 'node:url'
import { transform } from 'esbuild'
import { defineConfig } from 'vitest/config'

const source = (path: string): string => fileURLToPath(new URL(`./packages/${path}`, import.meta.url))

export default defineConfig({
  plugins: [
    {
      // Vite does not lower standard decorators, and Node cannot run them.
      name: 'decorators',
      enforce: 'pre',
      transform: {
        filter: { id: /\.ts$/, code: /(^|\s)@\w/ },
        async handler(code, id) {
          const lowered = await transform(code, {
            loader: 'ts',
            target: 'es2022',
            sourcemap: true,
            sourcefile: id,
          })
          return { code: lowered.code, map: lowered.map }
        },
      },
    },
  ],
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
