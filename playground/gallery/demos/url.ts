import { Component, Url, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const HERBS = {
  Basil: 'sun',
  Chervil: 'shade',
  Mint: 'damp',
  Parsley: 'shade',
  Rosemary: 'sun',
  Thyme: 'sun',
}

class Herbs extends Component {
  @Url({ as: 'q' }) text = ''
  @Url({ history: true }) places: string[] = []

  render(): View {
    const found = Object.entries(HERBS)
      .filter(([name]) => name.toLowerCase().includes(this.text.toLowerCase()))
      .filter(([, place]) => this.places.length === 0 || this.places.includes(place))
    return html`
      <div class="stack">
        <label>Name <input type="search" v-model.live="text"></label>
        <div class="row">
          <label v-for="place in ['sun', 'shade', 'damp']">
            <input type="checkbox" :value="place" v-model.live="places"> {{ place }}
          </label>
        </div>
        <p role="status">${found.map(([name]) => name).join(', ') || 'No herb matches.'}</p>
      </div>`
  }
}

export default {
  title: 'State in the address',
  summary: 'Filter the herbs and watch the address. Reload, or tick a few boxes and press Back.',
  group: 'State',
  components: { 'url-herbs': Herbs },
  view: () => html`<livue:url-herbs />`,
} satisfies Demo
