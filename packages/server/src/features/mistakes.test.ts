import { expect, test } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import { Action, Component, Composable, State, component, html, type View } from '../index.js'

class Row extends Component {
  @State() issueId = 0
  render() {
    return html`<b></b>`
  }
}

class Stop extends Component {
  @State() nights = 0
  mount(_props: { night?: number }) {}
  render() {
    return html`<b></b>`
  }
}

class Reader extends Stop {
  override mount({ night }: { night?: number }) {
    this.nights = night ?? 0
  }
}

async function warningsOf(view: View, dev = true): Promise<string[]> {
  class Card extends Component {
    @State() title = ''
    @Action() save() {}
    @Composable() useCart() {
      return {}
    }
    render() {
      return view
    }
  }
  const components = { card: Card, row: Row, stop: Stop, reader: Reader }
  return (await testComponent(Card, {}, { dev, components })).warnings
}

test.for([
  [
    html`<p>{{ titel }} {{ titel }}</p>`,
    /^<card>: Its view has nothing named "titel"\. Did you mean "title"\? \(.*mistakes\.test\.ts:\d+\)$/,
  ],
  [html`<p>${html`<b @click="svae()"></b>`}</p>`, /"svae"\. Did you mean "save"/],
  [html`<p><b v-for="row in rows"></b></p>`, /nothing named "rows"/],
  [html`<input v-model.lvie="title">`, /v-model has no modifier "lvie"\. Did you mean "live"/],
  [html`<p x-loading.dealy></p>`, /no modifier "dealy"\. Did you mean "delay"/],
  [html`<p><livue:row :isue-id="1" /></p>`, /^<row>: It has no prop "isueId"\. Did you mean "issueId"/],
  [html`<p><livue:row colour="red" /></p>`, /no prop "colour"\. Add a field/],
  [html`<p><livue:stop :nihgts="1" /></p>`, /no prop "nihgts"\. Did you mean "nights"/],
] as const)('a mistake is listed once (%#)', async ([view, message]) => {
  expect(await warningsOf(view)).toEqual([expect.stringMatching(message)])
})

test.for([
  html`<p @click="save" @keydown.k="confirm($t('a'))" v-tooltip.top="title">{{ cart }} {{ livue.$id }} {{ Math.PI }}</p>`,
  html`<p><b v-for="{ id } in [{ id: 1 }]">${html`{{ id }}`}</b><i x-data="{ isOpen: false }" x-show="isOpen"></i></p>`,
  html`<p>${html`{{ words }}`}</p><script setup>const words = ref(1)</script>`,
  html`<p>{{ anything }}</p>@script return inject('names') @endscript`,
  html`<p><livue:row :issue-id="1" class="a" key="1" />${component(Reader, { night: 1 })}<livue:stop other="1" /></p>`,
])('a correct view has none (%#)', async (view) => {
  expect(await warningsOf(view)).toEqual([])
})

test('production looks for none', async () => {
  expect(await warningsOf(html`<input v-model.lvie="titel">`, false)).toEqual([])
})
