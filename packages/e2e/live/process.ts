// One process of an application whose database is a file of lines. `startLiveProcess` runs it.
import { appendFileSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import * as honoAdapter from 'livue/hono'
import * as nodeAdapter from 'livue/node'
import { Action, Component, Live, Presence, createLiVue, html, type View } from 'livue/server'

export interface ProcessOptions {
  port: number
  store: string
  database: string
  adapter: 'hono' | 'node'
}

const { port, store, database, adapter } = JSON.parse(process.argv[2] ?? '') as ProcessOptions
const userOf = (request: Request): string => /user=(\w+)/.exec(request.headers.get('cookie') ?? '')?.[1] ?? ''

@Live('ledger')
class Ledger extends Component {
  @Presence('ledger', ({ context }: { context: { id: string } }) => (context.id ? context : null)) viewers: {
    id: string
  }[] = []

  @Action() add(entry: string): void {
    appendFileSync(database, `${entry} `)
    if (entry === 'fatal') process.kill(process.pid, 'SIGKILL')
    this.$broadcast('ledger')
  }

  render(): View {
    return html`<main>
      <p id="entries">${readFileSync(database, 'utf8')}</p><p id="viewers">${this.viewers.length}</p>
      <p id="status">{{ livue.connected ? 'live' : 'away' }}</p>
    </main>`
  }
}

const livue = createLiVue({
  secret: 'a secret that only these tests ever use',
  dev: false,
  components: { ledger: Ledger },
  identity: userOf,
  context: (request) => ({ id: userOf(request) }),
  store,
  onError() {},
})

const app = new Hono().use(honoAdapter.livueMiddleware(livue)).get('/', (c) => c.var.livue.page(Ledger))
const viaHono = getRequestListener(app.fetch)
const viaNode = nodeAdapter.livueMiddleware(livue)
createServer((req, res) => {
  if (adapter === 'hono') void viaHono(req, res)
  else viaNode(req, res, () => void res.livue.page(Ledger))
}).listen(port, '127.0.0.1', () => process.send?.('listening'))
process.on('disconnect', () => process.exit())
