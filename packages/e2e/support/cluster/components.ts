import {
  Action,
  Component,
  Computed,
  Defer,
  Session,
  State,
  Upload,
  html,
  type UploadedFile,
  type View,
} from 'livue/server'

/** Simulates a write to the application's database, and reports it to the test that started this process. */
export const takeEffect = (effect: string): Promise<unknown> =>
  new Promise((sent) => process.send?.({ effect }, sent))

class Desk extends Component {
  @Session() theme = 'light'
  @State() marked = 0
  @State() read = ''
  @Upload() file: UploadedFile | null = null

  @Computed({ persist: true }) async total(): Promise<number> {
    await takeEffect('total')
    return 42
  }

  @Action() darken(): void {
    this.theme = 'dark'
  }

  @Action() async mark(): Promise<void> {
    await takeEffect(`mark ${++this.marked}`)
  }

  @Action() async open(): Promise<void> {
    this.read = `${this.file?.originalName}: ${this.file?.size}${this.file!.size < 100 ? ` ${await this.file?.text()}` : ''}`
  }

  /** Performs its side effect, then hangs, so that no reply is sent. */
  @Action() async pay(): Promise<void> {
    await takeEffect('pay')
    await new Promise(() => {})
  }

  async render(): Promise<View> {
    const rows = Array.from(
      { length: 500 },
      (_, id) => html`<li key="${id}">Row ${id}${id === this.marked && ' marked'}</li>`,
    )
    return html`<main>
      <output id="theme">${this.theme}</output><output id="total">${await this.total()}</output><output id="read">${this.read}</output>
      <button id="darken" @click="darken()">Darken</button><button id="mark" @click="mark()">Mark</button>
      <button id="open" @click="open()">Open</button><button id="pay" @click="pay()">Pay</button>
      <input type="file" v-model="file"><output id="chosen">{{ file?.originalName }}</output>
      <livue:weather city="Tromsø" /><ul>${rows}</ul>
    </main>`
  }
}

@Defer()
class Weather extends Component {
  @State() city = ''

  render(): View {
    return html`<p id="weather">Snow in ${this.city}</p>`
  }
}

class Till extends Component {
  @State() count = 0
  @State() note = ''

  @Action() async ring(sale: string): Promise<number> {
    await takeEffect(sale)
    return ++this.count
  }

  render(): View {
    return html`<section><output>${this.count}</output><input v-model.live="note"><q>${this.note}</q><i v-if="livue.loading">Busy</i></section>`
  }
}

export const components = { desk: Desk, weather: Weather, till: Till }
