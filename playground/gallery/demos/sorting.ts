import { Action, Component, Guarded, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const THINGS = ['Passport', 'Raincoat', 'Camera', 'Guidebook', 'Sandals']
const BAG_SIZE = 3

type Place = 'shelf' | 'bag'

class PackingList extends Component {
  @Guarded() places: Record<Place, number[]> = { shelf: [1, 2, 3, 4], bag: [0] }

  @Action() move(id: number, to: Place, index: number): void {
    if (!Number.isInteger(id) || !THINGS[id] || !Object.hasOwn(this.places, to)) return
    const without = (ids: number[]): number[] => ids.filter((other) => other !== id)
    const places = { shelf: without(this.places.shelf), bag: without(this.places.bag) }
    places[to].splice(index, 0, id)
    if (places.bag.length <= BAG_SIZE) this.places = places
  }

  list(place: Place, title: string): View {
    const rows = this.places[place].map(
      (id) => html`<li :key="${id}" v-sort-item="${id}" class="card">${THINGS[id]}</li>`,
    )
    return html`
      <section>
        <h2>${title}</h2>
        <ul v-sort="(id, index) => move(Number(id), ${place}, index)" v-sort-group="'things'" aria-label="${title}">${rows}</ul>
      </section>`
  }

  render(): View {
    return html`
      <div class="places">${this.list('shelf', 'Shelf')} ${this.list('bag', `Bag, holds ${BAG_SIZE}`)}</div>
      <style scoped>
      .places { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem }
      ul { display: grid; gap: 0.5rem; align-content: start; min-height: 12rem; margin: 0.5rem 0 0; padding: 0; list-style: none }
      li { padding: 0.5rem 0.75rem; cursor: grab }
      .livue-sort-chosen { outline: 2px dashed }
      .livue-sort-ghost { opacity: 0.4 }
      </style>`
  }
}

export default {
  title: 'Sorting',
  summary: 'Drag things into the bag, or use Space and the arrow keys. The server sends a fourth one back.',
  group: 'Directives',
  components: { 'packing-list': PackingList },
  view: () => html`<livue:packing-list />`,
} satisfies Demo
