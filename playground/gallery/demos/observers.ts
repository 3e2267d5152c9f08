import { Action, Component, Guarded, ObservedBy, html, type Observer, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Doorkeeper implements Observer<Door> {
  calling(door: Door, method: string): boolean {
    const isAllowed = method !== 'open' || !door.isLocked
    door.log = [`${method}: ${isAllowed ? 'allowed' : 'halted'}`, ...door.log].slice(0, 5)
    return isAllowed
  }
}

@ObservedBy(Doorkeeper)
class Door extends Component {
  @Guarded() isLocked = true
  @Guarded() visits = 0
  @Guarded() log: string[] = []

  @Action() turnKey(): void {
    this.isLocked = !this.isLocked
  }

  @Action() open(): void {
    this.visits++
  }

  render(): View {
    return html`
      <div class="stack">
        <p role="status">The door is ${this.isLocked ? 'locked' : 'unlocked'}. Visits: ${this.visits}.</p>
        <div class="row">
          <button class="primary" @click="open()">Open</button>
          <button @click="turnKey()">Turn the key</button>
        </div>
        <ul class="muted">${this.log.map((line) => html`<li>${line}</li>`)}</ul>
      </div>`
  }
}

export default {
  title: 'Observers',
  summary: 'An observer hears of each call, and halts open() while the door is locked.',
  group: 'Actions',
  components: { 'observed-door': Door },
  view: () => html`<livue:observed-door />`,
} satisfies Demo
