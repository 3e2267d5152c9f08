import { Action, Component, State, Validate, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

function* squares(count: number): Generator<string> {
  yield 'number,square\n'
  for (let number = 1; number <= count; number++) yield `${number},${number ** 2}\n`
}

class Exporter extends Component {
  @Validate('required|max:80') name = 'Carrés τετράγωνα'
  @Validate('required|integer|between:1,10000') rows = 1000
  @State() exports = 0

  @Action() async exportRows(): Promise<void> {
    await this.validate()
    this.download(squares(this.rows), `${this.name}.csv`)
    this.exports++
  }

  render(): View {
    return html`
      <form class="stack" @submit.prevent="exportRows()">
        <label>File name <input v-model="name"></label>
        <label>Rows <input type="number" v-model="rows"></label>
        <p v-for="messages in livue.errors" class="error">{{ messages[0] }}</p>
        <button class="primary">Download</button>
        <p class="muted">Exports so far: {{ exports }}</p>
      </form>`
  }
}

export default {
  title: 'Downloads',
  summary: 'An action writes a file row by row, and the page updates as well. Name it in any script.',
  group: 'Files and streams',
  components: { 'download-exporter': Exporter },
  view: () => html`<livue:download-exporter />`,
} satisfies Demo
