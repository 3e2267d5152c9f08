import { Action, Component, Guarded, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Counter extends Component {
  @State() step = 1
  @Guarded() total = 0

  @Action() add(sign: number): void {
    // Rounded, because in binary 0.1 + 0.2 is 0.30000000000000004.
    this.total = Number((this.total + Math.sign(sign) * this.step).toFixed(8))
  }

  render(): View {
    return html`
      <div class="stack">
        <p>The server's total is <strong>${this.total}</strong>.</p>
        <label>Step <input type="number" step="any" v-model="step"></label>
        <p v-if="$errors.step" class="error">{{ $errors.step }}</p>
        <div class="row">
          <button @click="add(-1)">Take {{ step }}</button>
          <button class="primary" @click="add(1)">Add {{ step }}</button>
        </div>
      </div>`
  }
}

export default {
  title: 'State and actions',
  summary: 'The step changes in the browser at once. The total is guarded, so only an action can change it.',
  group: 'Basics',
  components: { 'basic-counter': Counter },
  view: () => html`<livue:basic-counter />`,
} satisfies Demo
