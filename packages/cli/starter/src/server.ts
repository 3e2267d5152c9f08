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

// Not `once`, since npm passes on a signal that the server may have had already.
await new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))

// Running requests finish, and open pages reconnect to the next process.
server.close(() => console.log('Stopped'))
await livue.close()
server.closeIdleConnections()
setTimeout(() => server.closeAllConnections(), 5000).unref()
