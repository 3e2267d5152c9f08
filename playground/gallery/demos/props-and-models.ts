import { Action, Component, Modelable, Reactive, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Stepper extends Component {
  @Modelable() value = 1

  @Action() week(): void {
    this.value = 7
  }

  render(): View {
    return html`
      <div class="row">
        <button aria-label="One less" :disabled="value <= 1" @click="value--">−</button>
        <span class="badge">{{ value }}</span>
        <button aria-label="One more" @click="value++">+</button>
      </div>`
  }
}

class Quote extends Component {
  @Reactive() nights = 0

  render(): View {
    return html`<p role="status">Quoted for ${this.nights} × €80: <strong>€${this.nights * 80}</strong></p>`
  }
}

class Booking extends Component {
  @State() nights = 2

  render(): View {
    return html`
      <div class="stack">
        <p>Nights, as the parent has them: {{ nights }}</p>
        <livue:props-stepper model="nights" ref="stepper" />
        <div class="row">
          <button @click="livue.refs.stepper.call('week')">A week</button>
          <button class="primary" @click="livue.sync()">Get a quote</button>
        </div>
        <livue:props-quote :nights="${this.nights}" />
      </div>`
  }
}

export default {
  title: 'Reactive props, model and ref',
  summary:
    "The stepper is bound to its parent both ways. The quote takes its prop again in the parent's own reply.",
  group: 'Children',
  components: { 'props-booking': Booking, 'props-stepper': Stepper, 'props-quote': Quote },
  view: () => html`<livue:props-booking />`,
} satisfies Demo
