import livue from 'livue/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [livue({ server: './dev.ts' })],
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
})
