import { Action, Component, Island, PiniaStore, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Controls extends Component {
  @PiniaStore({ scope: 'global' }) reading = { size: 16 }

  @Action() reset(): void {
    this.reading.size = 16
  }

  render(): View {
    return html`
      <div class="stack">
        <label>Text size <input type="range" min="12" max="28" v-model.number="stores.reading.size"></label>
        <p>The server last saw ${this.reading.size} px.</p>
        <div class="row">
          <button class="primary" @click="livue.sync()">Sync</button>
          <button @click="reset()">Reset on the server</button>
        </div>
      </div>`
  }
}

@Island()
class Preview extends Component {
  render(): View {
    return html`
      <p class="card" :style="{ fontSize: reading.size + 'px' }">Another app, at {{ reading.size }} px.</p>
      <script setup>
      const reading = livue.useGlobalStore('reading')
      </script>`
  }
}

export default {
  title: 'Pinia stores',
  summary:
    'Drag the slider. One store serves two Vue apps with no request, and a sync carries it to the server.',
  group: 'State',
  components: { 'store-controls': Controls, 'store-preview': Preview },
  view: () => html`<div class="stack"><livue:store-controls /><livue:store-preview /></div>`,
} satisfies Demo
