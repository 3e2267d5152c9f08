import { Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Parcel extends Component {
  @State() street = '4 Harbour Road'
  @State() town = 'Bergen'

  render(): View {
    return html`
      <div class="stack">
        <label>Street <input v-model="street"></label>
        <label>Town <input v-model="town"></label>
        <p role="status" v-text="livue.isDirty() ? 'Not sent: ' + [...livue.dirtyFields].join(', ') : 'All sent.'">All sent.</p>
        <div class="row">
          <button :disabled="!livue.isDirty()" @click="livue.resetAll()">Undo</button>
          <button :disabled="!livue.isDirty()" class="primary" @click="livue.sync()">Send</button>
        </div>
      </div>`
  }
}

export default {
  title: 'Unsent changes',
  summary:
    'Edit a field. The browser knows what the server has not seen, and can take it back without a request.',
  group: 'State',
  components: { 'unsent-parcel': Parcel },
  view: () => html`<livue:unsent-parcel />`,
} satisfies Demo
