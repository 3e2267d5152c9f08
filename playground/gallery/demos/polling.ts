import { Action, Component, Guarded, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const BREW_SECONDS = 8

class TeaTimer extends Component {
  @Guarded() startedAt = 0

  @Action() start(): void {
    this.startedAt = Date.now()
  }

  render(): View {
    const seconds = Math.min(Math.floor((Date.now() - this.startedAt) / 1000), BREW_SECONDS)
    const isReady = seconds === BREW_SECONDS
    const atRest = this.startedAt ? 'The tea is ready, and polling has stopped.' : 'Nothing is being polled.'
    return html`
      <div class="stack" v-poll.500ms.visible v-poll-stop="${isReady}">
        <label>Brewing time <progress max="${BREW_SECONDS}" value="${this.startedAt ? seconds : 0}"></progress></label>
        <p>${isReady ? atRest : `The server counts ${seconds} of ${BREW_SECONDS} seconds.`}</p>
        <p><button class="primary" v-click="start">Make tea</button></p>
      </div>`
  }
}

export default {
  title: 'Polling',
  summary: 'The component refreshes twice a second while the tea brews, and only while it is on screen.',
  group: 'Directives',
  components: { 'tea-timer': TeaTimer },
  view: () => html`<livue:tea-timer />`,
} satisfies Demo
