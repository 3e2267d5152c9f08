import { Action, Component, State, WithDirtyTracking, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Book extends WithDirtyTracking(Component) {
  @State() name = 'Middlemarch'
  @State() shelf = 'Hall'
  outcome = ''

  @Action() save(): void {
    this.outcome = this.isClean() ? 'Nothing to save.' : `Saved only ${JSON.stringify(this.getDirty())}`
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="save()">
        <label>Title <input v-model.live="name"></label>
        ${this.isDirty('name') && html`<p class="muted">It was “${this.getOriginal('name')}”.</p>`}
        <label>Shelf <input v-model="shelf"></label>
        <button class="primary">Save</button>
        <p role="status">${this.outcome}</p>
      </form>`
  }
}

export default {
  title: 'Dirty tracking',
  summary: 'Change one field and save. The server knows which, and what it held before.',
  group: 'State',
  components: { 'dirty-book': Book },
  view: () => html`<livue:dirty-book />`,
} satisfies Demo
