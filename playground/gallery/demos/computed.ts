import { randomInt } from 'node:crypto'
import { Action, Component, Computed, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Lottery extends Component {
  @Computed() get perRequest(): number {
    return randomInt(1000)
  }

  @Computed({ persist: true }) get perInstance(): number {
    return randomInt(1000)
  }

  @Computed({ cache: true, seconds: 60 }) get shared(): number {
    return randomInt(1000)
  }

  @Action() forget(): void {
    this.forgetComputed()
  }

  render(): View {
    return html`
      <div class="stack">
        <p>This request drew <strong>${this.perRequest}</strong>, and reads ${this.perRequest} again.</p>
        <p>This instance drew <strong>${this.perInstance}</strong>.</p>
        <p>For a minute, everyone gets <strong>${this.shared}</strong>.</p>
        <div class="row">
          <button class="primary" @click="livue.$refresh()">Render again</button>
          <button @click="forget()">Forget all three</button>
        </div>
      </div>`
  }
}

export default {
  title: 'Computed values',
  summary: 'Three random numbers, each kept for longer. Render again, then reload, and see which change.',
  group: 'State',
  components: { 'computed-lottery': Lottery },
  view: () => html`<livue:computed-lottery />`,
} satisfies Demo
