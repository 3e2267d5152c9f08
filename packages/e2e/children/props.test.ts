import { Action, Component, Modelable, On, Reactive, Renderless, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Needle extends Component {
  @Reactive() angle = 0
  render() {
    return html`<i>${this.angle}°</i>`
  }
}

class Gauge extends Component {
  @Reactive() level = 0
  @State() log = ''
  updatedLevel() {
    this.log += 'fed '
  }
  @On('tick') tick() {
    this.log += 'tick '
  }
  render() {
    return html`<p><b>${this.level}</b><livue:needle :angle="${this.level * 10}" /><u>{{ log }}</u><input></p>`
  }
}

class Tank extends Component {
  @State() level = 1
  @On('tick') raise() {
    this.level++
  }
  render() {
    return html`<div><livue:gauge :level="${this.level}" ref="gauge" /></div>`
  }
}

test("a parent's change reaches its children and theirs in the same reply", async ({ open }) => {
  const { page, requests } = await open(Tank, { components: { Gauge, Needle } })
  await page.fill('input', 'kept')
  await page.evaluate(`LiVue.first().call('raise')`)
  await expect(page.locator('p')).toHaveText('220°fed')
  expect(requests).toHaveLength(1)
  await page.evaluate(`LiVue.first().$refresh()`)
  await page.evaluate(`LiVue.first().refs.gauge.call('tick')`)
  await expect(page.locator('p')).toHaveText('220°fed tick')
  await expect(page.locator('input')).toHaveValue('kept')
})

test('a parent and its reactive child can be in one request, in either order', async ({ open }) => {
  const { page, requests } = await open(Tank, { components: { Gauge, Needle } })
  await page.evaluate(`LiVue.dispatch('tick')`)
  await expect(page.locator('p')).toHaveText('220°fed tick')
  await page.evaluate(`Promise.all([LiVue.first().refs.gauge.call('tick'), LiVue.first().call('raise')])`)
  await expect(page.locator('p')).toHaveText('330°fed tick tick fed')
  expect(requests).toHaveLength(2)
  expect(await page.evaluate(`LiVue.all().some((livue) => livue.isDirty())`)).toBe(false)
})

test('a change to a reactive field in the browser is taken back, with a warning', async ({
  open,
  logged,
}) => {
  const { page } = await open(Tank, { components: { Gauge, Needle } })
  await page.evaluate(`const { gauge } = LiVue.first().refs; gauge.set('level', 9); gauge.call('tick')`)
  await expect(page.locator('p')).toHaveText('110°tick')
  expect(await page.evaluate(`LiVue.first().refs.gauge.get('level')`)).toBe(1)
  expect(logged.splice(0)).toEqual([expect.stringContaining('cannot change the reactive "level"')])
})

class Field extends Component {
  @Modelable() value = ''
  @Action() shout() {
    this.value = this.value.toUpperCase()
  }
  render() {
    return html`<label><input v-model="value"><b>${this.value}</b></label>`
  }
}

class Form extends Component {
  @State() form = { name: 'Ada', town: 'Oslo' }
  @State() editing = 'name'
  @State() saved = ''
  @Action() save() {
    this.saved = this.form.name
    this.form.name = ''
  }
  @Renderless() quietly() {}
  render() {
    return html`<div><livue:field model="form.${this.editing}" ref="${this.editing}" /><p>{{ form.name }}|{{ form.town }}|${this.saved}</p></div>`
  }
}

test('model binds a child both ways', async ({ open }) => {
  const { page, requests } = await open(Form, { components: { Field } })
  const [input, summary] = [page.locator('input'), page.locator('p')]
  await expect(input).toHaveValue('Ada')
  await input.fill('Grace')
  await expect(summary).toHaveText('Grace|Oslo|')
  await page.evaluate(`LiVue.first().set('form.name', 'Edith')`)
  await expect(input).toHaveValue('Edith')
  expect(requests).toEqual([])

  await page.evaluate(`LiVue.first().refs.name.call('shout')`)
  await expect(summary).toHaveText('EDITH|Oslo|')
  await input.blur()
  await page.evaluate(`LiVue.first().call('save')`)
  await expect(summary).toHaveText('|Oslo|EDITH')
  await expect(input).toHaveValue('')
  await expect(page.locator('b')).toHaveText('')
})

test("typing in a bound child outlasts the parent's reply", async ({ open }) => {
  const { page } = await open(Form, { components: { Field } })
  const network = await gate(page)
  await page.fill('input', 'Gra')
  await page.evaluate(`void LiVue.first().call('save')`)
  await network.held()
  await page.fill('input', 'Grace')
  network.open()
  await expect(page.locator('p')).toHaveText('Grace|Oslo|Gra')
  await expect(page.locator('input')).toHaveValue('Grace')
})

test("model and ref follow the parent's latest view, and mix no values", async ({ open }) => {
  const { page } = await open(Form, { components: { Field } })
  await page.fill('input', 'Grace')
  await page.locator('input').blur()
  await page.evaluate(`LiVue.first().set('editing', 'town'); LiVue.first().sync()`)
  await expect(page.locator('input')).toHaveValue('Oslo')
  await page.fill('input', 'Brest')
  await expect(page.locator('p')).toHaveText('Grace|Brest|')
  await page.evaluate(`LiVue.first().call('quietly')`)
  expect(await page.evaluate(`Object.keys(LiVue.first().refs)`)).toEqual(['town'])
})
