import fc from 'fast-check'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

const next = `LiVue.all()[0].call('next')`

/** A component whose view is made from the number of calls to `next`. */
const stepper = (view) =>
  class extends Component {
    @State() step = 0
    @State() word = 'a'
    @State() picked = []
    @Action() next() {
      this.step++
    }
    @Action() take(word) {
      this.word = word
    }
    render() {
      return view(this.step)
    }
  }

const openView = async (open, view) =>
  (await open(html`<livue:steps />`, { components: { steps: stepper(view) } })).page

test('a change in one cell works out no other cell again', async ({ open }) => {
  const row = (id, count) =>
    html`<tr key="${id}"><td>{{ JSON.stringify(${id}) }}</td><td><input type="checkbox" v-model="picked" :value="${id}"></td><td>{{ JSON.stringify(${count}) }}</td></tr>`
  const page = await openView(open, (step) => html`<table>${[row('x', step), row('y', 100)]}</table>`)
  await page.evaluate(`{
    const { stringify } = JSON
    window.printed = []
    JSON.stringify = (value) => (typeof value !== 'object' && printed.push(value), stringify(value))
  }`)
  await page.evaluate(next)
  await expect(page.locator('tr')).toHaveText(['"x"1', '"y"100'])
  expect(await page.evaluate('printed')).toEqual([1])

  await page.locator('input').first().check()
  await page.evaluate(next)
  await page.evaluate(`LiVue.all()[0].state.picked.push('y')`)
  await expect(page.locator(':checked')).toHaveCount(2)
})

test('an unchanged cell still follows the state, the clock and its own handler', async ({ open }) => {
  const page = await openView(
    open,
    (step) => html`<div>
      <p id="nested"><b>${html`<i>{{ word }}</i>`}</b></p>
      <p id="random">{{ Math.random() }}</p>
      <p><input :value="'fixed'"></p>
      <p><button @click="take(${`word ${step}`})">Take</button></p>
    </div>`,
  )
  const before = await page.textContent('#random')
  await page.fill('input', 'typed')
  await page.evaluate(next)
  await page.click('button')
  await expect(page.locator('#nested')).toHaveText('word 1')
  await expect(page.locator('#random')).not.toHaveText(before)
  await expect(page.locator('input')).toHaveValue('fixed')
})

test('a nested view in an element that gets a new key is unmounted, mounted and updated', async ({
  open,
}) => {
  const inner = (text) =>
    html`<b @vue:mounted="window.log.push($event.el.isConnected)" @vue:unmounted="window.log.push($event.el.isConnected)">${text}</b>`
  const page = await openView(
    open,
    (step) => html`<div><p :key="word">${step > 0 && inner(step > 1 ? 'new' : 'old')}</p></div>`,
  )
  await page.evaluate(`window.log = [], ${next}`)
  await page.evaluate(`LiVue.all()[0].call('take', 'b')`)
  expect(await page.evaluate('log')).toEqual([true, false, true])
  await page.evaluate(next)
  await expect(page.locator('p')).toHaveText('new')
})

test('for random changes to 40 holes, the page equals a fresh render', async ({ open }) => {
  const HOLES = 40
  const change = fc.dictionary(fc.nat(HOLES - 1).map(String), fc.nat(5), { maxKeys: 3 })
  const steps = []
  for (const changed of fc.sample(change, { seed: 2024, numRuns: 60 }))
    steps.push(Object.assign([...(steps.at(-1) ?? Array(HOLES).fill(0))], changed))
  const content = (n) =>
    [null, 'text', 7, html`<u>pure</u>`, html`<s>{{ step }}</s>`, ['a', html`<q>b</q>`]][n]
  // Each group has four holes: a condition, a key, an attribute and content.
  const group = [
    '<section><i v-if="',
    ' > 2">if</i><p :key="',
    '"><b>fixed</b><span><a title="',
    '"></a><em>',
    '</em></span></p></section>',
  ]
  const strings = ['<main>']
  for (let hole = 0; hole < HOLES; hole += 4) strings.push(strings.pop() + group[0], ...group.slice(1))
  strings.push(`${strings.pop()}</main>`)
  Object.freeze(Object.assign(strings, { raw: Object.freeze([...strings]) }))
  const view = (step) => html(strings, ...steps[step].map((n, hole) => (hole % 4 === 3 ? content(n) : n)))

  const { page } = await open(html`<livue:steps />`, {
    components: { steps: stepper(view) },
    routes: (app, livue) =>
      app.get('/fresh/:step', (c) =>
        livue.render(c.req.raw, html`<livue:steps :step="${Number(c.req.param('step'))}" />`),
      ),
  })
  for (let step = 1; step < steps.length; step++) {
    const [shown, fresh] = await page.evaluate(`(async () => {
      await ${next}
      const markup = await (await fetch('/fresh/${step}')).text()
      const read = (root) => root.querySelector('main').innerHTML.replace(/<!--.*?-->/g, '')
      return [read(document), read(new DOMParser().parseFromString(markup, 'text/html'))]
    })()`)
    expect(shown).toBe(fresh)
  }
})
