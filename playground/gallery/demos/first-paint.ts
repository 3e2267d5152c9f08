import { Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

// The server registers the component with createLiVue({ vue: (app) => app.component('StarRating', StarRating) }),
// and the browser with LiVue.setup and the same callback.
class Review extends Component {
  @State() stars = 4

  render(): View {
    return html`
      <div class="stack">
        <StarRating v-model="stars" label="Your rating" />
        <p>You gave {{ stars }} of 5.</p>
        <p class="muted">Your window was <b v-text="window.innerWidth + ' pixels'">some pixels</b> wide.</p>
      </div>`
  }
}

export default {
  title: 'First paint',
  summary:
    'View the source, or turn scripts off: the stars are a Vue component that the server rendered. Only the width has to wait for the browser.',
  group: 'Basics',
  components: { 'first-paint-review': Review },
  view: () => html`<livue:first-paint-review />`,
} satisfies Demo
