import { Action, Component, State, component, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

let renders: string[] = []

class Fruit extends Component {
  @State() name = ''
  @State() bites = 0
  @Action() bite() {
    this.bites++
  }
  render() {
    renders.push(this.name)
    return html`<button @click="bite">${this.name}:${this.bites}</button>`
  }
}

class Bowl extends Component {
  @State() names = ['apple', 'pear', 'plum']
  @State() isShown = true
  render() {
    return html`<div>
      <p id="first" v-if="isShown">${this.names.map((name) => component(Fruit, { name }, { key: name }))}</p>
      <ul id="second">${this.names.map((name) => html`<li><livue:fruit key="${name}" name="${name}" /></li>`)}</ul>
    </div>`
  }
}

const components = { fruit: Fruit, bowl: Bowl }
const setNames = (names: string[]) =>
  `LiVue.getByName('bowl')[0].set('names', ${JSON.stringify(names)}), LiVue.getByName('bowl')[0].sync()`

test('children and their state follow their keys, in two lists with the same keys', async ({ open }) => {
  const { page } = await open(html`<livue:bowl />`, { components })
  await page.click('#first >> text=apple')
  await page.click('#second >> text=plum')
  await expect(page.locator('#second')).toContainText('plum:1')
  await page.evaluate(
    `document.querySelectorAll('button').forEach((button) => (button.was = button.textContent))`,
  )
  renders = []

  await page.evaluate(setNames(['fig', 'plum', 'pear', 'apple']))
  await expect(page.locator('#first button')).toHaveText(['fig:0', 'plum:0', 'pear:0', 'apple:1'])
  await expect(page.locator('#second button')).toHaveText(['fig:0', 'plum:1', 'pear:0', 'apple:0'])
  expect(renders).toEqual(['fig', 'fig'])
  const kept = await page.evaluate(
    `[...document.querySelectorAll('button')].filter((button) => button.was === button.textContent).length`,
  )
  expect(kept).toBe(6)

  await page.evaluate(setNames(['plum']))
  await page.evaluate(setNames(['plum', 'apple']))
  await expect(page.locator('#first button')).toHaveText(['plum:0', 'apple:0'])
  expect(await page.evaluate('LiVue.all().length')).toBe(5)
})

test('a child that v-if hides keeps its state', async ({ open }) => {
  const { page } = await open(html`<livue:bowl />`, { components })
  await page.click('#first >> text=pear')
  await expect(page.locator('#first')).toContainText('pear:1')
  await page.evaluate(`LiVue.first().toggle('isShown')`)
  await expect(page.locator('#first')).toHaveCount(0)
  await page.evaluate(`LiVue.first().toggle('isShown')`)
  await page.click('#first >> text=pear:1')
  await expect(page.locator('#first')).toContainText('pear:2')
})

test('a key clash is explained, and the page goes on working', async ({ open, logged }) => {
  const { page } = await open(html`<livue:bowl />`, { components })
  await page.evaluate(setNames(['fig', 'fig']))
  await page.locator('#first button').nth(1).click()
  await expect(page.locator('#first button')).toHaveText(['fig:0', 'fig:1'])
  expect(logged.splice(0)[0]).toMatch(/<bowl>.*the key "fig".*own key.*identity\.test\.ts:\d+/s)
})

test('a number and its digits are one key, for a row and for the child in it', async ({ open, logged }) => {
  class Crate extends Component {
    @State() ids: (number | string)[] = [1, 2, 0]
    @Action() show(ids: (number | string)[]) {
      this.ids = ids
    }
    render() {
      return html`<ul>${this.ids.map((id) => html`<li key="${id}"><input><livue:fruit name="${id}" /></li>`)}</ul>`
    }
  }
  const { page } = await open(Crate, { components })
  const show = (ids) => page.evaluate(`LiVue.getByName('subject')[0].call('show', [${JSON.stringify(ids)}])`)
  await page.locator('input').first().fill('typed')
  await page.click('text=1:0')
  await expect(page.locator('li')).toHaveText(['1:1', '2:0', '0:0'])

  await show(['0', '2', '1'])
  await expect(page.locator('li')).toHaveText(['0:0', '2:0', '1:1'])
  await expect(page.locator('input').last()).toHaveValue('typed')

  await show([1, '1'])
  await expect(page.locator('li')).toHaveText(['1:1', '1:0'])
  expect(logged.splice(0)).toEqual([expect.stringContaining('the key "1"')])
})

test('after its root changes, a component shows its children and takes later updates', async ({ open }) => {
  class Shifting extends Component {
    @State() step = 0
    @Action() next() {
      this.step++
    }
    render() {
      const content = html`<i @click="next">step ${this.step}</i><livue:fruit name="lime" />`
      return this.step < 2
        ? html`<div id="root-${this.step}">${content}</div>`
        : html`<section>${content}</section>`
    }
  }
  const { page } = await open(Shifting, { components })
  await page.click('text=lime')
  for (const root of ['#root-1', 'section', 'section']) {
    await page.click('i')
    await expect(page.locator(`body > ${root}[data-livue-id] > button`)).toHaveText('lime:1')
  }
  await expect(page.locator('i')).toHaveText('step 3')
})

test('calls of one tick share a request, split at the limits', async ({ open }) => {
  const names = Array.from({ length: 25 }, (_, index) => `n${index}`)
  const { page, requests } = await open(html`${names.map((name) => component(Fruit, { name }))}`, {
    components,
  })
  await page.evaluate(`Promise.all(LiVue.all().map((fruit) => fruit.call('bite')))`)
  expect(requests.splice(0).map(({ updates }) => updates.length)).toEqual([20, 5])
  await page.evaluate(`Promise.all(Array.from({ length: 60 }, () => LiVue.first().call('bite')))`)
  expect(requests.map(({ updates }) => (updates[0].calls as []).length)).toEqual([50, 10])
  await expect(page.locator('button').first()).toHaveText('n0:61')
})

test('what is late for a removed child is quietly ignored', async ({ open }) => {
  const { page } = await open(html`<livue:bowl />`, { components })
  const requests = await gate(page)
  await page.evaluate(`void (${setNames([])})`)
  await requests.held(1)
  await page.evaluate(`window.child = LiVue.getByName('fruit')[0]; window.calls = [child.call('bite')]; 0`)
  await requests.held(2)
  await page.evaluate(`calls.push(child.call('bite'))`)
  requests.releaseOne()
  await expect(page.locator('button')).toHaveCount(0)
  requests.open()
  expect(
    await page.evaluate(
      `Promise.allSettled([...calls, child.call('bite')]).then((all) => all.map(({ status }) => status))`,
    ),
  ).toEqual(Array(3).fill('fulfilled'))
  await expect(page.locator('button')).toHaveCount(0)
})
