import { Action, Component, Guarded, LiVueError, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Postcard extends Component {
  @State() text = 'Greetings from Bergen'
  @Guarded() stamps = 2

  @Action() send(): void {
    if (this.stamps === 0) throw new LiVueError('stamps.none', 'You have no stamps left.', 409)
    this.stamps--
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="send()">
        <label>Message <input v-model.live.debounce.500ms="text"></label>
        <p>The server has: <strong>${this.text}</strong></p>
        <div class="row">
          <button class="primary" x-loading.attr="disabled">Send (${this.stamps} left)</button>
          <button type="reset">Reset</button>
        </div>
      </form>`
  }
}

export default {
  title: 'Notices and offline edits',
  summary:
    'Send until the stamps run out: the view handles no errors, so a notice shows. Then go offline in the developer tools, type, and come back.',
  group: 'Actions',
  components: { 'notice-postcard': Postcard },
  view: () => html`<livue:notice-postcard />`,
} satisfies Demo
