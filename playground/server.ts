import { serve } from '@hono/node-server'
import { createPlayground } from './app.js'

const { app } = await createPlayground(process.env.PLAYGROUND_DATA)
const isPortChosen = process.env.PORT !== undefined

function listen(port: number): void {
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, (address) => {
    console.log(`The playground is running at http://127.0.0.1:${address.port}/`)
  }).on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error
    if (!isPortChosen) return listen(port + 1)
    console.error(
      `Port ${port} is in use. Set PORT to another, or unset it to take the first free one from 3000.`,
    )
    process.exit(1)
  })
}

listen(Number(process.env.PORT ?? 3000))
