import { Action, Component, Island, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Guest extends Component {
  @State() label = ''
  @State() taps = 0

  @Action() tap(): void {
    this.taps++
  }

  render(): View {
    return html`
      <p class="row"><button @click="tap()">${this.label}: ${this.taps}</button> {{ greeting }}</p>
      <script setup>
      const greeting = inject('greeting', 'Nothing is provided here.')
      </script>`
  }
}

@Island()
class IslandGuest extends Guest {}

class Host extends Component {
  render(): View {
    return html`
      <div class="stack">
        <livue:island-child label="Child" />
        <livue:island-guest label="Island" />
      </div>
      <script setup>
      provide('greeting', 'Hello from the parent.')
      </script>`
  }
}

export default {
  title: 'Islands',
  summary:
    'Two children with the same code. The island has its own Vue app, so what the parent provides does not reach it.',
  group: 'Children',
  components: { 'island-host': Host, 'island-child': Guest, 'island-guest': IslandGuest },
  view: () => html`<livue:island-host />`,
} satisfies Demo
