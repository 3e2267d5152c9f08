import { Component, Guarded, Transition, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

const STEPS = ['Boil the water.', 'Warm the pot.', 'Steep for four minutes.', 'Pour.']

class Recipe extends Component {
  @Guarded() step = 0

  @Transition({ type: 'forward' }) next(): void {
    this.step = Math.min(this.step + 1, STEPS.length - 1)
  }

  @Transition({ type: 'backward' }) back(): void {
    this.step = Math.max(this.step - 1, 0)
  }

  @Transition({ skip: true }) restart(): void {
    this.step = 0
  }

  render(): View {
    return html`
      <div class="stack">
        <p class="muted">Step ${this.step + 1} of ${STEPS.length}</p>
        <h2 aria-live="polite">${STEPS[this.step]}</h2>
        <div class="row">
          <button @click="back()" disabled="${this.step === 0}">Back</button>
          <button class="primary" @click="next()" disabled="${this.step === STEPS.length - 1}">Next</button>
          <button @click="restart()">Start again</button>
        </div>
      </div>`
  }
}

export default {
  title: 'Transitions',
  summary:
    'Next slides left and Back slides right, unless you prefer reduced motion. Starting again is instant.',
  group: 'Actions',
  components: { 'transition-recipe': Recipe },
  view: () => html`<livue:transition-recipe />`,
} satisfies Demo
