import { Attribute, Component, defineAttribute, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class ClampAttribute extends Attribute {
  constructor(
    readonly least: number,
    readonly most: number,
  ) {
    super()
  }

  hydrate(): void {
    this.setValue(Math.min(Math.max(Number(this.getValue()), this.least), this.most))
  }
}

const Clamp = defineAttribute(ClampAttribute, 'property')

class Table extends Component {
  @Clamp(1, 8) seats = 2

  render(): View {
    return html`
      <form class="stack" @submit.prevent="livue.sync()">
        <label>Seats <input type="number" v-model.live.blur="seats"></label>
        <p role="status">A table for ${this.seats}.</p>
      </form>`
  }
}

export default {
  title: 'Your own attribute',
  summary:
    'Ask for 50 seats, and leave the field. @Clamp brings the value into range before any action sees it.',
  group: 'State',
  components: { 'clamped-table': Table },
  view: () => html`<livue:clamped-table />`,
} satisfies Demo
