import { Component, Url, UsePagination, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const ZONES = Intl.supportedValuesOf('timeZone')

class Zones extends UsePagination(Component) {
  @Url({ as: 'q' }) text = ''

  updatedText(): void {
    this.resetPage()
  }

  render(): View {
    const matching = ZONES.filter((zone) => zone.toLowerCase().includes(this.text.toLowerCase()))
    const zones = this.paginate(matching, 6)
    return html`
      <div class="stack">
        <label>Time zone <input type="search" v-model.live="text"></label>
        <ol start="${zones.from}">${zones.items.map((zone) => html`<li key="${zone}">${zone}</li>`)}</ol>
        <p class="muted" role="status">Page {{ pagination.page }} of {{ pagination.lastPage }}; ${zones.total} found</p>
        ${this.links()}
      </div>`
  }
}

export default {
  title: 'Pagination',
  summary: 'The links are real anchors, and the page is in the address. Try Back, a new tab, or ?page=999.',
  group: 'Pages',
  components: { 'paginated-zones': Zones },
  view: () => html`<livue:paginated-zones />`,
} satisfies Demo
