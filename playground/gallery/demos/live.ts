import { randomUUID } from 'node:crypto'
import { Action, Component, Guarded, Live, Presence, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const votes = new Map(['Lisbon', 'Kyoto', 'Oaxaca'].map((city) => [city, 0]))

@Live('poll')
class Poll extends Component {
  /** An application would use its user's id. Here each tab is a visitor. */
  @Guarded() visitorId = randomUUID()
  @Presence('poll', (me: Poll) => ({ id: me.visitorId })) viewers: { id: string }[] = []
  @State() lastVote = ''

  @Action() vote(city: string): void {
    const count = votes.get(city)
    if (count === undefined) return
    votes.set(city, count + 1)
    this.$broadcast('poll', city)
  }

  @Live('poll') noteVote(city: string): void {
    this.lastVote = city
  }

  render(): View {
    return html`
      <div class="stack">
        <p><a href="/gallery/live" target="_blank">Open a second tab</a></p>
        <p>Watching: <strong>${this.viewers.length}</strong> · {{ livue.connected ? 'Live' : 'Connecting…' }}</p>
        <div class="row">
          ${[...votes].map(([city, count]) => html`<button key="${city}" @click="vote(${city})">${city}: ${count}</button>`)}
        </div>
        <p role="status">${this.lastVote ? `The last vote was for ${this.lastVote}.` : 'Where should we go?'}</p>
      </div>`
  }
}

export default {
  title: 'Live updates',
  summary:
    'Open a second tab or another browser, then vote. Every viewer sees the count, and who is watching.',
  group: 'State',
  components: { 'live-poll': Poll },
  view: () => html`<livue:live-poll />`,
} satisfies Demo
