import { Action, Component, State, html, type View } from 'livue/server'
import type { Demo } from '../demo.js'

class Basket extends Component {
  @State() items = ['Bread', 'Cheese', 'Figs']

  @Action() add(): void {
    this.items.push(`Apple ${this.items.length - 2}`)
  }

  render(): View {
    return html`
      <div class="stack">
        <div ref="shown">
          <p role="status"><b>The basket</b> holds ${this.items.length} items</p>
          <ul>${this.items.map((item) => html`<li key="${item}">${item}</li>`)}</ul>
        </div>
        <div class="row">
          <button @click="translate()">Translate</button>
          <button @click="shown.querySelector('li')?.remove()">Hide a row</button>
          <button class="primary" @click="add()">Add an apple</button>
        </div>
      </div>
      <script setup>
      const shown = ref()
      // As a browser's translator does, this swaps each text node for a font element.
      function translate() {
        for (const node of shown.value.querySelectorAll('p, b, li'))
          for (const text of [...node.childNodes].filter(({ nodeName }) => nodeName === '#text')) {
            const font = document.createElement('font')
            font.textContent = text.data.toUpperCase()
            text.replaceWith(font)
          }
      }
      </script>`
  }
}

export default {
  title: 'Translators and extensions',
  summary:
    "Two buttons change the page behind Vue's back, as a translator or an extension would. The next update still shows the right count, and every row.",
  group: 'Basics',
  components: { 'meddled-basket': Basket },
  view: () => html`<livue:meddled-basket />`,
} satisfies Demo
