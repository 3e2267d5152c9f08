import { Action, Component, Session, State, TabSync, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

@TabSync({ except: ['scratch'], reactive: true })
class Scoreboard extends Component {
  // Tab sync passes on changes only. The session gives a new tab the score so far.
  @Session() points = 0
  @State() scratch = ''

  @Action() score(): void {
    this.points++
  }

  render(): View {
    return html`
      <div class="stack">
        <p><a href="/gallery/tab-sync" target="_blank">Open a second tab</a></p>
        <p role="status">Points: <strong>${this.points}</strong></p>
        <button class="primary" @click="score()">Score</button>
        <label>A note for this tab only <input v-model="scratch"></label>
      </div>`
  }
}

export default {
  title: 'Tab sync',
  summary:
    'Open a second tab, then score in either. The points follow, and the note stays where you typed it.',
  group: 'State',
  components: { 'tabs-scoreboard': Scoreboard },
  view: () => html`<livue:tabs-scoreboard />`,
} satisfies Demo
