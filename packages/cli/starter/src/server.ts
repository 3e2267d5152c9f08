import { existsSync } from 'node:fs'
import type { Server } from 'node:http'
import { serve } from '@hono/node-server'

if (existsSync('.env')) process.loadEnvFile()
process.env.NODE_ENV ??= 'production'

// Imported only now, since the application reads the environment as it loads.
const { default: app, livue } = await import('./app.js')

const { HOST: hostname = '127.0.0.1', PORT = 3000 } = process.env
const server = serve({ fetch: app.fetch, hostname, port: Number(PORT) }, ({ port }) =>
  console.log(`Listening on http://${hostname}:${port}`),
) as Server

/** Lets running actions finish. Open pages reconnect to the next process. */
async function shutDown() {
  server.close()
  await livue.close()
  server.closeIdleConnections()
}

process.once('SIGTERM', shutDown).once('SIGINT', shutDown)
