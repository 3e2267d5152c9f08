import { setTimeout } from 'node:timers/promises'
import { Action, Component, Guarded, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Postcard extends Component {
  @State() text = 'Greetings from Porto'
  @Guarded() sent = 0

  @Action() async send(): Promise<void> {
    await setTimeout(1200)
    this.sent++
  }

  @Action() forget(): void {
    this.sent = 0
  }

  render(): View {
    return html`
      <form class="stack" v-submit="send">
        <label>Postcard <input v-model="text" x-loading.attr="readonly"></label>
        <div class="row">
          <button class="primary" x-loading.attr="disabled" v-offline.attr="'disabled'">Send</button>
          <button type="button" v-click="forget" x-confirm="Forget all ${this.sent}?">Forget them</button>
        </div>
        <p role="status">
          <span v-loading:send.remove>Sent so far: <strong>${this.sent}</strong>.</span>
          <span v-loading:send>Sending…</span>
          <span v-loading.delay.800ms class="muted">The post is slow today.</span>
          <span v-dirty class="muted">The server has not seen this text yet.</span>
          <span v-offline class="error">You are offline.</span>
        </p>
      </form>`
  }
}

export default {
  title: 'Loading and confirming',
  summary: 'Send with the keyboard: the button is disabled while the server works, and gets the focus back.',
  group: 'Directives',
  components: { postcard: Postcard },
  view: () => html`<livue:postcard />`,
} satisfies Demo
