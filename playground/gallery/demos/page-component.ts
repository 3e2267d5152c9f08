import {
  Action,
  Component,
  Layout,
  State,
  Title,
  html,
  type Head,
  type LayoutFunction,
  type View,
} from 'livue/server'
import type { Demo } from '../demo.js'

const mail: LayoutFunction = (slot, { title }) => html`<!doctype html>
  <html lang="en">
    <head>
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title} · Mail</title>
      <link rel="stylesheet" href="/style.css">
      @livueHead
    </head>
    <body>
      <main class="gallery-index stack">${slot} <a href="/gallery/page-component">Back to the gallery</a></main>
    </body>
  </html>`

@Layout(mail)
@Title((inbox: Inbox) => `Inbox (${inbox.unread})`)
class Inbox extends Component {
  @State() unread = 0

  head(): Head {
    return { description: 'A page that is one component.', robots: 'noindex' }
  }

  @Action() receive(): void {
    this.unread++
  }

  render(): View {
    return html`
      <div class="stack">
        <h1>${this.unread} unread</h1>
        <button class="primary" @click="receive()">Receive a message</button>
      </div>`
  }
}

export default {
  title: 'Page components',
  summary: 'A component as a whole page, with its own layout and head. The tab’s title follows its state.',
  group: 'Pages',
  components: { 'page-inbox': Inbox },
  view: () => html`<a href="/demo/page-component/inbox">Open the inbox page</a>`,
  routes(app, livue) {
    app.get('/demo/page-component/inbox', (c) => livue.page(c.req.raw, Inbox, { unread: 3 }))
  },
} satisfies Demo
