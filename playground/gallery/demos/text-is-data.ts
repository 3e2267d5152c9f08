import { Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Echo extends Component {
  @State() text = '{{ 6 * 7 }} <img src=x onerror=alert(1)>'

  render(): View {
    return html`
      <div class="stack">
        <label>Type anything <input v-model.live="text"></label>
        <p>The server says: <strong>${this.text}</strong></p>
        <p class="muted">{{ words }} words, counted in the browser.</p>
      </div>
      <script setup>
      const words = computed(() => text.value.split(' ').filter(Boolean).length)
      </script>`
  }
}

export default {
  title: 'Text stays text',
  summary: 'What you type goes to the server and comes back in the view. It can never become markup or code.',
  group: 'Basics',
  components: { 'text-echo': Echo },
  view: () => html`<livue:text-echo />`,
} satisfies Demo
