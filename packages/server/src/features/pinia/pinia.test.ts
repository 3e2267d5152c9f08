import { expect, test } from 'vitest'
import type { BatchReply } from '../../../../protocol/src/wire.js'
import { Action, Component, Guarded, PiniaStore, State, html, js, type View } from '../../index.js'
import { bodyOf, bootDataIn, mount, post, server, snapshotsIn } from '../../test-support/client.js'

class Till extends Component {
  @Action() sell() {
    return ++this.useStore<{ sales: number }>('shop').sales
  }
  @Action() lost() {
    this.useStore('shpo')
  }
  render() {
    return html`<p>{{ stores.shop.owner }} {{ stores.shop.sales }}</p>`
  }
}

function shop() {
  const { livue } = server({
    components: { Till },
    context: (request) => ({ owner: request.headers.get('owner') }) as never,
  })
  const first = { sales: 0 }
  livue.createStore('shop', (context) => Object.assign(first, context))
  const visit = async (owner: string) =>
    (
      await livue.render(
        new Request('http://app.test/', { headers: { owner } }),
        html`<livue:till /><livue:till />`,
      )
    ).text()
  const send = async (method: string, stores: unknown, count = 1) => {
    const snapshots = snapshotsIn(await visit('ada')).slice(0, count)
    const updates = snapshots.map((snapshot) => ({ snapshot, method, stores }))
    return ((await (await post(livue, { updates })).json()) as BatchReply).responses
  }
  return { livue, visit, send }
}

test("the application's stores come once with a page, and hold nothing of another user's", async () => {
  const { visit, send } = shop()
  await send('sell', { shop: { sales: 40 } })
  const markup = await visit('grace')
  expect(bootDataIn(markup).config.stores).toEqual([
    { name: 'shop', scope: 'global', state: { sales: 0, owner: 'grace' } },
  ])
  expect(bodyOf(markup)).toBe('<p>grace 0</p><p>grace 0</p>')
})

test("an action reads the browser's values in their types, and a batch's updates build on each other", async () => {
  expect(await shop().send('sell', { shop: { sales: '4' } }, 2)).toMatchObject([
    { jsonResult: 5, storeWrites: { shop: { sales: ['4', 5] } } },
    { jsonResult: 6, storeWrites: { shop: { sales: [5, 6] } } },
  ])
})

test('a change in place, at any depth, is written back beside the value that the browser sent', async () => {
  class Packer extends Component {
    @Action() pack() {
      const { typed, untyped, extra } = this.useStore<Record<string, { count: number }[]>>('cart')
      for (const item of [typed[0], untyped[0], extra.more[0]]) item.count++
    }
    render() {
      return html`<p></p>`
    }
  }
  const tab = await mount(Packer)
  const [one, two] = [[{ count: 1 }], [{ count: 2 }]]
  tab.livue.createStore('cart', { typed: [{ count: 0 }], untyped: [], extra: {}, same: [], at: new Date(0) })
  const cart = { typed: one, untyped: one, extra: { more: one }, same: one, at: new Date(5).toJSON() }
  expect((await tab.send({ method: 'pack', stores: { cart } })).storeWrites).toEqual({
    cart: { typed: [one, two], untyped: [one, two], extra: [{ more: one }, { more: two }] },
  })
})

test.for([
  [{ shop: [] }, { status: 400, code: 'request.malformed' }],
  ['shop', { status: 400, code: 'request.malformed' }],
  [JSON.parse('{"shop":{"__proto__":{"sales":1}}}'), { status: 400, code: 'request.prototype' }],
])('content that does not fit is refused (%#)', async ([stores, failure]) => {
  expect(await shop().send('sell', stores)).toMatchObject([failure])
})

test('a value of the wrong type stops the action, with a message that lasts until it is corrected', async () => {
  const tab = await mount(Till)
  tab.livue.createStore('shop', { sales: 0 })
  const sell = (sales: string) => tab.send({ method: 'sell', stores: { shop: { sales } } })
  expect((await sell('many')).storeWrites).toBeUndefined()
  expect(Object.keys(tab.memo.errors ?? {})).toEqual(['shop.sales'])
  expect((await sell('2')).jsonResult).toBe(3)
  expect(tab.memo.errors).toBeUndefined()
})

test('an unknown or repeated name is explained', async () => {
  const { livue, send } = shop()
  expect(await send('lost', {})).toMatchObject([
    { error: expect.stringContaining('There is no store "shpo"') },
  ])
  expect(() => livue.createStore('shop', {})).toThrow('already a store "shop"')
})

class Basket extends Component {
  @PiniaStore() basket = { items: 1 }
  @PiniaStore({ name: 'theme', scope: 'global' }) look = { colour: 'teal' }
  render() {
    return html`<p>{{ stores.basket.items }} {{ stores.theme.colour }}</p>`
  }
}

test("a component's store is a state field, and is in the first HTML", async () => {
  const tab = await mount(Basket)
  expect(tab.body).toBe('<p>1 teal</p>')
  await tab.set({ basket: { items: '3' } })
  expect(tab.state.basket).toEqual({ items: 3 })
  expect(tab.memo.stores).toEqual([
    { name: 'basket', scope: 'component', field: 'basket' },
    { name: 'theme', scope: 'global', field: 'look' },
  ])
})

test('a guarded field, a shared name and a list cannot be stores', async () => {
  class Secret extends Basket {
    @PiniaStore() @Guarded() keys = {}
  }
  class Twin extends Basket {
    @PiniaStore() theme = {}
  }
  class Rows extends Basket {
    @PiniaStore() rows = []
  }
  expect(() => server({ components: { Secret } })).toThrow('a field that the browser may write')
  expect(() => server({ components: { Twin } })).toThrow('shares the name "theme"')
  expect(String((await mount(Rows)).errors[0])).toContain('"rows" to be a plain object')
})

test.for<[View, boolean]>([
  [html`<p>Visit our store</p>`, false],
  [html`<p>{{ stores.draft?.text }}</p>`, true],
  [html`<p @click="livue.useGlobalStore('a').count++"></p>`, true],
  [html`<p></p> @script return { draft: store('draft') } @endscript`, true],
  [html`<div>${html`<b>{{ $useStore('a') }}</b>`}</div>`, true],
  [html`<div><livue:basket /></div>`, true],
])('the browser is told to load Pinia only when something uses it (%#)', async ([view, isNeeded]) => {
  class Subject extends Component {
    @State() isShown = true
    render() {
      return this.isShown ? view : html`<hr>`
    }
  }
  const tab = await mount(Subject, { components: { Basket } })
  expect('stores' in bootDataIn(tab.markup).config).toBe(isNeeded)
  expect((await tab.set({ isShown: false })).usesStores).toBeUndefined()
  expect((await tab.set({ isShown: true })).usesStores ?? false).toBe(isNeeded)
})

test('code for the browser that names a store needs Pinia too', async () => {
  class Subject extends Component {
    @Action() note() {
      this.vue(js`livue.store('seen')`)
    }
    render() {
      return html`<hr>`
    }
  }
  expect((await (await mount(Subject)).call('note')).usesStores).toBe(true)
})
