import { afterEach, expect, test, vi } from 'vitest'
import {
  Action,
  Component,
  Composable,
  Computed,
  Guarded,
  State,
  Vue,
  html,
  js,
  type View,
} from '../index.js'
import { renderPage } from '../test-support/client.js'

afterEach(() => vi.restoreAllMocks())

async function warningsOf(view: View, dev = true): Promise<string[]> {
  class Card extends Component {
    @State() title = ''
    @Guarded() ownerId = 0
    draft = ''
    history = []
    @Computed() get total() {
      return 3
    }
    @Composable() useCart() {
      return {}
    }
    @Action() save() {}
    @Vue() clear() {
      return js``
    }
    reset() {}
    render() {
      return view
    }
  }
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { errors } = await renderPage(html`<livue:card /><livue:card />`, { components: { card: Card }, dev })
  expect(errors).toEqual([])
  return warn.mock.calls.map(String)
}

test.for([
  [html`<input v-model="draft">`, /<card>.*unexposed\.test\.ts.*"draft".*@State\(\)/],
  [html`<p>${html`<b>{{ total }}</b>`}</p>`, /"total".*stays on the server.*\$\{this\.total\}/],
  [html`<p v-if="true">{{ ownerId }}</p>`, /"ownerId".*@Guarded/],
  [html`<p @click="reset"></p>`, /"reset".*@Action\(\)/],
] as const)('a member that is not exposed is named once per request (%#)', async ([view, message]) => {
  expect(await warningsOf(html`<div>${view}</div>`)).toEqual([expect.stringMatching(message)])
})

test('names that the browser has are left alone', async () => {
  const view = html`
    <p @click="save" @focus="clear" @blur="history.back()">
      {{ title }} {{ cart }} {{ draft }} {{ fromPlugin }} <b v-for="total in 2">{{ total }}</b>
    </p>
    @script return { draft: ref('') } @endscript`
  expect(await warningsOf(view)).toEqual([])
})

test('production says nothing', async () => {
  expect(await warningsOf(html`<p>{{ draft }}</p>`, false)).toEqual([])
})
