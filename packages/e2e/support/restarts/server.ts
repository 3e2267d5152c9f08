// An application that shuts down as the manual says. `startApplication` runs it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { livueMiddleware } from 'livue/node'
import { Action, Component, State, createLiVue, html, type RouteHandler, type View } from 'livue/server'
import { takeEffect } from '../cluster/components.js'

const { port, ...options } = JSON.parse(process.argv[2] ?? '') as {
  port: number
  secret: string
  store?: string
}

/** Takes effect, then never ends. */
async function takeEffectAndHang(effect: string): Promise<void> {
  await takeEffect(effect)
  await new Promise(() => {})
}

class Shop extends Component {
  @State() bought = 0
  @State() saved = ''
  @State() feed = 0

  @Action() async buy(): Promise<void> {
    await takeEffect('buy')
    this.bought++
  }

  @Action() pay(): Promise<void> {
    return takeEffectAndHang('pay')
  }

  render(): View {
    return html`<main>
      <button id="buy" @click="buy()">${this.bought}</button><button id="pay" @click="pay()">Pay</button>
      <button id="save" @click="$post('/save')">{{ saved }}</button><button id="import" @click="$post('/import')">Import</button>
      <button id="feed" @click="$get('/feed')">{{ feed }}</button>
    </main>`
  }
}

const routes: Record<string, RouteHandler> = {
  async '/save'(_, reply) {
    await takeEffect('save')
    await reply.state('saved', 'saved')
  },
  async '/import'(_, reply) {
    await reply.state('saved', 'importing')
    await takeEffectAndHang('import')
  },
  async '/feed'({ signal }, reply) {
    await reply.state('feed', process.pid)
    await once(signal, 'abort')
  },
}

const livue = createLiVue({ dev: false, components: { shop: Shop }, ...options })
const middleware = livueMiddleware(livue)
const server = createServer((req, res) =>
  middleware(req, res, () => {
    const path = req.url?.split('?')[0] ?? ''
    if (path === '/') return void res.livue.page(Shop)
    if (path === '/plain')
      return void res.livue.render(
        html`<button x-data="{ saved: '' }" x-text="saved || 'Save'" @click="$post('/save')"></button>`,
      )
    return void (routes[path] ? res.livue.handle(routes[path]) : res.writeHead(204).end())
  }),
).listen(port, '127.0.0.1', () => process.send?.({ isListening: true }))

process.once('SIGTERM', async () => {
  server.close()
  await livue.close({ timeout: 1000 })
  server.closeIdleConnections()
  // Only the test's channel would keep the process alive now.
  process.channel?.unref()
})
process.on('disconnect', () => process.exit())
