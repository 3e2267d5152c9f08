// One process of a typical application: a signed-in user, a session, a form and a list of 50 rows.
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import {
  Action,
  Component,
  Guarded,
  Session,
  State,
  Validate,
  createLiVue,
  html,
  type View,
} from 'livue/server'

class Inbox extends Component {
  @Guarded() accountId = 7
  @Session() sort = 'newest'
  @Validate('required|max:80') search = 'invoice'
  @State() starred = 0

  @Action() async star(id: number): Promise<void> {
    await this.validate()
    this.starred = id
  }

  @Action() sortBy(sort: string): void {
    this.sort = sort
  }

  render(): View {
    const row = (id: number): View =>
      html`<tr key="${id}" class="${id === this.starred && 'starred'}"><td>Sender ${id}</td><td>${`The ${this.search} for order ${id} is attached`}</td><td><button @click="star(${id})">Star</button></td></tr>`
    return html`<main><input v-model="search"><table><tbody>${Array.from({ length: 50 }, (_, id) => row(id))}</tbody></table></main>`
  }
}

const livue = createLiVue({
  secret: 'only the benchmarks ever use this secret',
  components: { inbox: Inbox },
  identity: (request) => request.headers.get('x-user'),
  store: process.argv[2],
})
const app = new Hono()
app.all('/livue/*', (c) => livue.fetch(c.req.raw))
app.get('/', (c) => livue.page(c.req.raw, Inbox))
app.get('/usage', (c) => {
  const { user, system } = process.cpuUsage()
  return c.json({ cpu: user + system, rss: process.memoryUsage.rss() })
})
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port))
process.on('disconnect', () => process.exit())
