import { Component, Session, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Notebook extends Component {
  @Session() topic = 'Shopping'
  @Session({ key: 'note.{topic}' }) note = ''

  render(): View {
    return html`
      <div class="stack">
        <label>Topic
          <select v-model.live="topic"><option>Shopping</option><option>Reading</option></select>
        </label>
        <label>Note <textarea rows="3" v-model.live.debounce="note"></textarea></label>
      </div>`
  }
}

export default {
  title: 'State in the session',
  summary: 'Write a note for each topic, then reload. The server keeps them for this browser.',
  group: 'State',
  components: { 'session-notebook': Notebook },
  view: () => html`<livue:session-notebook />`,
} satisfies Demo
