import { Action, Component, State, Vue, html, js, type BrowserCode, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Sign extends Component {
  @State() text = 'Back in five minutes'
  @State() saved = ''

  @Vue() shout(): BrowserCode {
    return js`state.text = state.text.toUpperCase()`
  }

  @Action() save(): void {
    this.saved = this.text
    this.vue(js`$el.querySelector('input').setSelectionRange(0, ${this.text.length})
      $el.querySelector('input').focus()`)
  }

  render(): View {
    return html`
      <div class="stack">
        <label>Sign <input v-model="text"></label>
        <div class="row">
          <button @click="shout()">Shout</button>
          <button class="primary" @click="save()">Save</button>
        </div>
        <p role="status">${this.saved && `Saved: ${this.saved}`}</p>
      </div>`
  }
}

export default {
  title: 'Code for the browser',
  summary:
    'Shout runs in the browser, with no request. Save runs on the server, which then has the browser select the text.',
  group: 'Actions',
  components: { 'code-sign': Sign },
  view: () => html`<livue:code-sign />`,
} satisfies Demo
