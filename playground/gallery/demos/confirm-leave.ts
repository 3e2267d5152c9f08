import { Action, Component, State, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Postcard extends Component {
  @State() @Validate('required') to = 'Ada'
  @State() text = ''

  @Action() async save(): Promise<void> {
    await this.validate()
  }

  render(): View {
    return html`
      <form class="stack" v-confirm-leave @submit.prevent="save()">
        <label>To <input v-model="to"></label>
        <p v-if="$errors.to" role="alert">{{ $errors.to }}</p>
        <label>Message <textarea v-model.live.debounce="text"></textarea></label>
        <p class="muted">The server has counted ${this.text.length} characters.</p>
        <div class="row">
          <button class="primary">Save</button>
          <a href="/gallery/navigation" x-navigate>Go to another page</a>
        </div>
        <p role="status" v-text="livue.hasUnsaved ? 'Unsaved changes' : 'All saved'">All saved</p>
      </form>`
  }
}

export default {
  title: 'Confirm before leaving',
  summary: 'Write something, then follow the link, press Back or reload. Once you have saved, nothing asks.',
  group: 'Pages',
  components: { 'leave-postcard': Postcard },
  view: () => html`<livue:leave-postcard />`,
} satisfies Demo
