import { Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Desk extends Component {
  @State() tray = 'inbox'

  render(): View {
    return html`
      <div class="stack">
        <div class="row">
          <label><input type="radio" value="inbox" v-model="tray"> Inbox</label>
          <label><input type="radio" value="archive" v-model="tray"> Archive</label>
        </div>
        <teleport-origin :to="tray" preserve>
          <label>A letter <input placeholder="Type, then move it"></label>
        </teleport-origin>
      </div>`
  }
}

class Tray extends Component {
  @State() name = ''

  render(): View {
    return html`
      <section class="card" aria-label="${this.name}">
        <teleport-target :name="name">
          <template #fallback><p class="muted">The ${this.name} is empty.</p></template>
        </teleport-target>
      </section>`
  }
}

export default {
  title: 'Teleport',
  summary:
    'Three Vue apps. The letter belongs to the first, and keeps its text as it moves between the others.',
  group: 'Children',
  components: { 'teleport-desk': Desk, 'teleport-tray': Tray },
  view: () => html`
    <div class="stack">
      <livue:teleport-desk />
      <livue:teleport-tray name="inbox" />
      <livue:teleport-tray name="archive" />
    </div>`,
} satisfies Demo
