import { Action, Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Glasses extends Component {
  @State() drunk = 2

  @Action() drink(): void {
    this.drunk++
  }

  render(): View {
    return html`
      <div class="stack">
        <ol aria-hidden="true">
          ${Array.from({ length: this.drunk }, () => html`<li></li>`)}
        </ol>
        <p class="row">
          <button @click="drink()">Drink a glass</button>
          <label>Goal <input type="number" min="1" v-model="goal" /></label>
          <output>{{ verdict }}</output>
        </p>
      </div>
      <script setup>
      const goal = ref(${6})
      const verdict = computed(() => (drunk.value < goal.value ? goal.value - drunk.value + ' to go' : 'Done'))
      </script>
      <style scoped>
      ol { display: flex; flex-wrap: wrap; gap: 0.5rem; margin: 0; padding: 0; list-style: none }
      li { width: 1.75rem; height: 2.5rem; border-radius: 0 0 0.5rem 0.5rem; background: v-bind("drunk < goal ? '#38a3dc' : '#2f9e63'"); animation: fill 0.4s }
      input { width: 5rem }
      @keyframes fill { from { clip-path: inset(100% 0 0) } to { clip-path: inset(0) } }
      </style>`
  }
}

export default {
  title: 'Scripts and styles',
  summary:
    'The count is on the server, and the goal is in the view’s script. Its scoped rules style every <li> of this view, and no other on the page. Their colour is a v-bind().',
  group: 'Basics',
  components: { glasses: Glasses },
  view: () => html`<livue:glasses />`,
} satisfies Demo
