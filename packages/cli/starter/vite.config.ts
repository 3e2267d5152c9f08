import tailwindcss from '@tailwindcss/vite'
import livue from 'livue/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [
    tailwindcss(),
    livue({ server: './src/app.ts', listen: './src/server.ts', styles: './src/style.css' }),
  ],
  server: { watch: { ignored: ['**/storage/**'] } },
  // Hashing a password is slow on purpose, and the sign-in tests hash many.
  test: { env: { DATABASE_FILE: ':memory:' }, testTimeout: 30_000 },
})
