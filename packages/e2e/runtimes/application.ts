// A server that uses everything which LiVue loads on first use, or asks of its runtime.
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { livueMiddleware } from 'livue/hono'
import { Action, Component, Live, Upload, createLiVue, html, type UploadedFile } from 'livue/server'

const notes: string[] = []

@Live('notes')
class Notes extends Component {
  @Upload({ accept: '.txt' }) file: UploadedFile | null = null

  @Action() async post() {
    if (this.file) notes.push(await this.file.text())
    this.file = null
    this.$broadcast('notes')
  }

  render() {
    return html`
      <main :data-connected="livue.connected">
        <h1>{{ title }}</h1>
        <input type="file" v-model="file"> <button @click="post()">Post</button>
        <ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>
      </main>
      <script setup>
      const title = ref('Notes')
      </script>
      <style scoped>h1 { color: rgb(0, 128, 0) }</style>`
  }
}

const livue = createLiVue({
  secret: process.env.LIVUE_SECRET,
  store: process.env.REDIS_URL,
  components: { notes: Notes },
})

const app = new Hono()
app.use(livueMiddleware(livue))
app.get('/', (c) => livue.page(c.req.raw, Notes))
app.get('/global-require', (c) => c.json('require' in globalThis))

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT) }, ({ port }) =>
  console.log(`http://127.0.0.1:${port}/`),
)
