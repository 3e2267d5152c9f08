import { Action, Component, On, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Shelf extends Component {
  @Action() buy(item: string): void {
    this.dispatch('bought', item)
  }

  render(): View {
    return html`
      <div class="row">
        <button @click="buy('Tea')">Buy tea</button>
        <button @click="buy('Rye bread')">Buy bread</button>
        <button @click="livue.dispatchTo('events-basket', 'emptied')">Empty the basket</button>
      </div>`
  }
}

class Basket extends Component {
  @State() items: string[] = []

  @On('bought') add(item: unknown): void {
    this.items = [...this.items, String(item)].slice(-8)
  }

  @On('emptied') empty(): void {
    this.items = []
  }

  render(): View {
    return html`<p role="status">In the basket: <strong>${this.items.join(', ') || 'nothing'}</strong></p>`
  }
}

export default {
  title: 'Events',
  summary:
    'The shelf and the basket know nothing of each other. Buying dispatches from the server, and emptying from the browser.',
  group: 'Actions',
  components: { 'events-shelf': Shelf, 'events-basket': Basket },
  view: () => html`<div class="stack"><livue:events-shelf /><livue:events-basket /></div>`,
} satisfies Demo
