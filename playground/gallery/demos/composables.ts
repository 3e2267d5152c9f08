import { Component, Composable, Guarded, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Thermostat extends Component {
  @Guarded() degrees = 19

  @Composable() useHeating() {
    return {
      celsius: this.degrees,
      fahrenheit: Math.round(this.degrees * 1.8 + 32),
      lower: this.degrees > 16 ? () => this.degrees-- : undefined,
      raise: this.degrees < 22 ? () => this.degrees++ : undefined,
    }
  }

  render(): View {
    return html`
      <div class="stack">
        <p role="status"><strong>{{ heating.celsius }} °C</strong>, or {{ heating.fahrenheit }} °F</p>
        <div class="row">
          <button @click="heating.lower?.()" :disabled="!heating.lower">Cooler</button>
          <button @click="heating.raise?.()" :disabled="!heating.raise">Warmer</button>
        </div>
      </div>`
  }
}

export default {
  title: 'Composables',
  summary:
    'One method gives the template its values and its actions. At 16 and 22 degrees it leaves an action out, which then cannot be called.',
  group: 'Actions',
  components: { 'composable-thermostat': Thermostat },
  view: () => html`<livue:composable-thermostat />`,
} satisfies Demo
