import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Form extends Component {
  @State() a = ''
  @State() b = ''
  @State() price = ''
  @State() slow = ''
  @State() blurred = ''
  @State() count = 0
  updatedPrice() {
    this.price = Number(this.price).toFixed(2)
  }
  @Action() reset() {
    this.a = ''
  }
  render() {
    return html`<form @submit.prevent>
      <input id="a" v-model.live="a" @keydown.enter="reset()"><input id="b" v-model="b">
      <input id="price" v-model.live="price"><input id="slow" v-model.live.debounce.300ms="slow">
      <input id="blurred" v-model.live.blur="blurred"><input id="count" v-model.live="count">
      <input id="free" value="start"><input id="served" value="${this.a}"><textarea>${this.a}</textarea>
      <output>${this.a}|${this.b}|${this.price}|${this.slow}|${this.blurred}|${this.count}</output>
      <p>{{ $errors.count }}</p>
    </form>`
  }
}

test('a reply never overwrites a field edited after its request left', async ({ open }) => {
  const { page } = await open(Form)
  const requests = await gate(page)
  await page.fill('#a', 'first')
  await requests.held()
  for (const id of ['#b', '#free', '#served']) await page.fill(id, 'typed meanwhile')
  await page.focus('#price')
  requests.open()
  await expect(page.locator('output')).toHaveText('first|||||0')
  for (const id of ['#b', '#free', '#served']) await expect(page.locator(id)).toHaveValue('typed meanwhile')
})

test('a control without v-model shows a new value from the server', async ({ open }) => {
  const { page } = await open(Form)
  await page.fill('#served', 'old edit')
  await page.fill('textarea', 'old edit')
  await page.fill('#a', 'new')
  await expect(page.locator('#served')).toHaveValue('new')
  await expect(page.locator('textarea')).toHaveValue('new')
})

test('live requests never overlap, and the last keystroke wins', async ({ open }) => {
  const { page, requests: sent } = await open(Form)
  const requests = await gate(page)
  await page.locator('#a').pressSequentially('l')
  await requests.held()
  await page.locator('#a').pressSequentially('isbon')
  requests.releaseOne()
  await expect(page.locator('output')).toContainText('l|')
  await expect(page.locator('#a')).toHaveValue('lisbon')
  requests.open()
  await expect(page.locator('output')).toContainText('lisbon|')
  expect(sent.map(({ updates }) => updates[0].diffs)).toEqual([{ a: 'l' }, { a: 'lisbon' }])
})

test('text being composed is sent, and nothing is written into the field until it ends', async ({ open }) => {
  class Shout extends Component {
    @State() text = ''
    updatedText() {
      this.text = this.text.toUpperCase()
    }
    render() {
      return html`<div><input v-model.live="text"><output>${this.text}</output></div>`
    }
  }
  const { page } = await open(Shout)
  await page.focus('input')
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Input.imeSetComposition', { text: 'tok', selectionStart: 3, selectionEnd: 3 })
  await expect(page.locator('output')).toHaveText('TOK')
  await expect(page.locator('input')).toHaveValue('tok')
  await devtools.send('Input.insertText', { text: 'tokyo' })
  await expect(page.locator('output')).toHaveText('TOKYO')
})

test("the server's reformatting waits for blur, unless the user types on", async ({ open }) => {
  const { page } = await open(Form)
  await page.locator('#price').pressSequentially('1')
  await expect(page.locator('output')).toContainText('|1.00|')
  await expect(page.locator('#price')).toHaveValue('1')
  await page.locator('#price').pressSequentially('2')
  await expect(page.locator('output')).toContainText('|12.00|')
  await page.focus('#b')
  await expect(page.locator('#price')).toHaveValue('12.00')
})

test('an action clears the focused field at once', async ({ open }) => {
  const { page } = await open(Form)
  await page.fill('#a', 'done')
  await page.press('#a', 'Enter')
  await expect(page.locator('#a')).toHaveValue('')
  await expect(page.locator('#a')).toBeFocused()
})

test('.debounce waits for a pause, and .blur for the field to be left', async ({ open }) => {
  const { page, requests } = await open(Form, { before: (page) => page.clock.install() })
  await page.clock.pauseAt(Date.now() + 600_000)
  for (const key of 'abc') {
    await page.press('#slow', key)
    await page.clock.runFor(250)
  }
  expect(requests).toHaveLength(0)
  await page.clock.runFor(100)
  await expect(page.locator('output')).toContainText('|abc|')
  await page.fill('#blurred', 'later')
  await page.clock.runFor(5000)
  expect(requests).toHaveLength(1)
  await page.focus('#b')
  await page.clock.runFor(10)
  await expect(page.locator('output')).toContainText('|later|')
})

test('text that is no number stays in its field, with a message', async ({ open }) => {
  const { page } = await open(Form)
  await page.fill('#count', '12x')
  await page.focus('#b')
  await expect(page.locator('p')).toHaveText('The count field must be a number.')
  await expect(page.locator('#count')).toHaveValue('12x')
  await page.fill('#count', ' 12 ')
  await expect(page.locator('output')).toHaveText('|||||12')
  await expect(page.locator('p')).toHaveText('')
})

test('a pending write goes with the action, and one from a removed input is dropped', async ({ open }) => {
  class Rows extends Component {
    @State() rows: Record<string, string> = { x: 'one', y: 'two' }
    @State() removed = ''
    @Action() remove(id: string) {
      this.removed = this.rows[id]
      delete this.rows[id]
    }
    render() {
      const row = (id: string) =>
        html`<input key="${id}" id="${id}" v-model.lazy.live.blur="rows[${id}]" @keydown.escape="remove(${id})">`
      return html`<div>${Object.keys(this.rows).map(row)}<output>${this.removed}</output></div>`
    }
  }
  const { page } = await open(Rows)
  await page.locator('#x').pressSequentially('!')
  await page.press('#x', 'Escape')
  await expect(page.locator('output')).toHaveText('!one')
  await page.evaluate('LiVue.first().sync()')
  await expect(page.locator('input')).toHaveCount(1)
  expect(await page.evaluate('Object.keys(LiVue.first().state.rows)')).toEqual(['y'])
})

test('a select whose chosen option is taken away stops holding its value', async ({ open }) => {
  class Places extends Component {
    @State() country = 'pt'
    @State() city = 'Porto'
    render() {
      const cities = this.country === 'pt' ? ['Lisbon', 'Porto'] : ['Rome']
      return html`<div><input v-model.live="country">
        <select v-model="city"><option value="">Choose</option>${cities.map((city) => html`<option key="${city}">${city}</option>`)}</select>
        <output>[{{ city }}]</output></div>`
    }
  }
  const { page } = await open(Places)
  await expect(page.locator('select')).toHaveValue('Porto')
  await page.fill('input', 'it')
  await expect(page.locator('output')).toHaveText('[]')
  await expect(page.locator('option:checked')).toHaveText('Choose')
})

test('a record id under an empty list is never padded', async ({ open, logged }) => {
  class Ticks extends Component {
    @State() ticked: boolean[] = []
    render() {
      return html`<div><input type="checkbox" v-model.live="ticked[${900_000}]"></div>`
    }
  }
  const { page, requests } = await open(Ticks)
  await page.check('input')
  await expect.poll(() => logged).toEqual([expect.stringContaining('declare the field as {}')])
  logged.splice(0)
  expect(requests[0].updates[0].diffs).toEqual({ ticked: { 900000: true } })
})
