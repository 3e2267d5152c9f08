import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { Action, Component, Island, On, PiniaStore, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Basket extends Component {
  @PiniaStore() basket: Record<string, number> = { items: 1 }
  @PiniaStore({ name: 'theme', scope: 'global' }) look = { colour: 'teal' }
  @Action() restock() {
    this.basket = { ...this.basket, items: 9, bags: 2 }
    this.look.colour = 'plum'
  }
  render() {
    return html`<section>
        <button @click="mine.items++">{{ mine.items }} {{ stores.basket.bags }} {{ theme.colour }}</button>
        <b>${this.basket.items} ${this.look.colour}</b>
      </section>
      @script
      return { mine: useStore('basket'), theme: livue.useGlobalStore('theme') }
      @endscript`
  }
}

@Island()
class IslandBasket extends Basket {}

test("a component's stores go both ways, and a global one is one object across islands", async ({ open }) => {
  class Shop extends Component {
    @State() hasThird = false
    render() {
      return html`<main><livue:basket ref="a" /><livue:island-basket ref="b" />${this.hasThird && html`<livue:basket />`}</main>`
    }
  }
  const { page } = await open(Shop, { components: { Basket, IslandBasket } })
  const buttons = page.locator('button')
  await page.evaluate(`void Object.assign(window, LiVue.first().refs)`)
  expect(
    await page.evaluate(
      `[a.useStore('theme') === b.useGlobalStore('theme'), a.useStore('basket') === b.useStore('basket')]`,
    ),
  ).toEqual([true, false])

  await buttons.first().click()
  await page.evaluate(`b.useStore('theme').$patch({ colour: 'rust' }); a.sync()`)
  await expect(buttons).toHaveText(['2 rust', '1 rust'])
  await expect(page.locator('b')).toHaveText(['2 rust', '1 teal'])

  await page.evaluate(`b.call('restock')`)
  await page.evaluate(`LiVue.first().toggle('hasThird')`)
  await expect(buttons).toHaveText(['2 plum', '9 2 plum', '1 plum'])
  await page.evaluate(`a.useStore('basket').$reset()`)
  await expect(buttons.first()).toHaveText('1 plum')
})

test("the application's stores are each page's own, and keep edits made while a request is under way", async ({
  open,
  tabs,
}) => {
  class Till extends Component {
    @On('sale') sell() {
      const shop = this.useStore<{ sales: number; note: string }>('shop')
      shop.sales++
      shop.note += '!'
    }
    render() {
      return html`<p>{{ stores.shop.sales }} {{ stores.shop.note }} / ${this.useStore('shop').sales}</p>`
    }
  }
  const { page, url } = await open(html`<livue:till /><livue:till />`, {
    components: { Till },
    routes: (_, livue) => livue.createStore('shop', { sales: 0, note: 'open' }),
  })
  await page.evaluate(`LiVue.first().useGlobalStore('shop').sales = 10; LiVue.first().sync()`)
  await expect(page.locator('p')).toHaveText(['10 open / 10', '10 open / 0'])

  const network = await gate(page)
  await page.evaluate(`LiVue.dispatch('sale')`)
  await network.held()
  await page.evaluate(`LiVue.first().useGlobalStore('shop').note = 'typed'`)
  network.open()
  await expect(page.locator('p')).toHaveText(['12 typed / 11', '12 typed / 12'])

  const other = await tabs.newPage()
  await other.goto(url)
  await expect(other.locator('p').first()).toHaveText('0 open / 0')
})

test('a script makes stores of its own, and a wrong name is explained', async ({ open }) => {
  class Counter extends Component {
    render() {
      return html`<button @click="counter.add(); flags.count++">{{ counter.double }} {{ flags.count }} {{ set.count }}</button>
        @script
        const counter = store('counter', {
          state: () => ({ count: 1 }),
          getters: { double: (state) => state.count * 2 },
          actions: { add() { this.count++ } },
        })
        return { counter, flags: store('flags', { count: 0 }, { scope: 'global' }), set: store('set', () => ({ count: ref(5) })) }
        @endscript`
    }
  }
  const { page } = await open(html`<livue:counter /><livue:counter />`, { components: { Counter } })
  await page.locator('button').first().click()
  await expect(page.locator('button')).toHaveText(['4 1 5', '2 1 5'])
  await expect(page.evaluate(`LiVue.first().useGlobalStore('counter')`)).rejects.toThrow(
    'There is no store "counter"',
  )
})

test("Pinia is installed before setup callbacks, and the application's own does not conflict", async ({
  open,
}) => {
  // A development build, in which Vue would warn of the second Pinia.
  const { outputFiles } = buildSync({
    stdin: {
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      contents: `
        import { createPinia, defineStore } from 'pinia'
        import { h } from 'vue'
        import LiVue from '../../core/src/index.ts'
        const pinia = createPinia(), useTheirs = defineStore('theme', { state: () => ({ colour: 'theirs' }) })
        Object.assign(window, { hadPinia: [], useTheirs })
        LiVue.setup((app) => {
          hadPinia.push('$pinia' in app.config.globalProperties)
          app.use(pinia).component('their-colour', { setup: (_, __, theme = useTheirs()) => () => h('i', theme.colour) })
        })`,
    },
    bundle: true,
    write: false,
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  class Mixed extends Component {
    render() {
      return html`<main><their-colour /><livue:island-basket /></main>`
    }
  }
  const { page } = await open(Mixed, {
    components: { IslandBasket },
    routes: (app) =>
      app.get('/livue/:file{.*\\.js}', (c) =>
        c.body(outputFiles[0]?.text ?? '', 200, { 'Content-Type': 'text/javascript' }),
      ),
  })
  await expect(page.locator('button')).toHaveText('1 teal')
  await page.evaluate(`LiVue.first().store('late', { count: 0 }); useTheirs().colour = 'still theirs'`)
  await expect(page.locator('i')).toHaveText('still theirs')
  await expect(page.locator('button')).toHaveText('1 teal')
  expect(await page.evaluate('hadPinia')).toEqual([true, true])
})

class Plain extends Component {
  @State() hasBasket = false
  render() {
    return html`<main>${this.hasBasket && html`<livue:basket />`}</main>`
  }
}

test('Pinia is loaded when a reply first needs it', async ({ open }) => {
  const { page } = await open(Plain, { components: { Basket } })
  const hasPinia = `performance.getEntriesByType('resource').some(({ name }) => name.endsWith('.install.js'))`
  expect(await page.evaluate(hasPinia)).toBe(false)
  await page.evaluate(`LiVue.first().toggle('hasBasket')`)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('2 teal')
  expect(await page.evaluate(hasPinia)).toBe(true)
  expect(await page.evaluate(`LiVue.first().useStore('theme').colour`)).toBe('teal')
})

test("a page's own script is told to ask for Pinia, and can", async ({ open }) => {
  const { page } = await open(Plain)
  const use = `LiVue.first().store('mine', { count: 4 }).count`
  await expect(page.evaluate(use)).rejects.toThrow('await LiVue.loadStores()')
  expect(await page.evaluate(`LiVue.loadStores().then(() => ${use})`)).toBe(4)
})

test('a global store can be used above the component that declares it', async ({ open }) => {
  class Swatch extends Component {
    render() {
      return html`<i>{{ useStore('theme').colour }}</i>`
    }
  }
  const { page, requests } = await open(html`<livue:swatch /><livue:basket />`, {
    components: { Swatch, Basket },
  })
  await expect(page.locator('i')).toHaveText('teal')
  await page.evaluate(`LiVue.all()[1].call('restock')`)
  await expect(page.locator('i')).toHaveText('plum')
  expect(requests[0]?.updates[0]?.stores).toBeUndefined()
})

test('in-page navigation loads Pinia, and global stores outlast it', async ({ open }) => {
  const { page } = await open(Plain, {
    components: { Basket },
    routes: (app, livue) =>
      app.get('/:shop{a|b}', (c) => livue.render(c.req.raw, html`<h1>${c.req.path}</h1><livue:basket />`)),
  })
  await page.evaluate(`window.isSameDocument = true; LiVue.navigate('/a')`)
  await page.click('button')
  await page.evaluate(`LiVue.first().useStore('theme').colour = 'rust'`)
  await expect(page.locator('button')).toHaveText('2 rust')
  await page.evaluate(`LiVue.navigate('/b')`)
  await expect(page.locator('h1')).toHaveText('/b')
  await expect(page.locator('button')).toHaveText('1 rust')
  expect(await page.evaluate('window.isSameDocument')).toBe(true)
})
