import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'

const ids = Array.from({ length: 120 }, (_, index) => `item-${index}`)

class Stock extends Component {
  @State() rise = 0
  @State() isReversed = false
  @State() selected: string[] = []

  @Action() raise() {
    this.rise++
  }
  @Action() reverse() {
    this.isReversed = !this.isReversed
  }

  render() {
    const rows = ids.map(
      (id, index) =>
        html`<li key="${id}"><input type="checkbox" v-model="selected" :value="${id}">Name of ${id}: ${index + this.rise}${index + this.rise === 120 && html`<b> full</b>`}</li>`,
    )
    return html`<div><button id="raise" @click="raise">Raise</button><button id="reverse" @click="reverse">Reverse</button><ul>${this.isReversed ? rows.toReversed() : rows}</ul></div>`
  }
}

test('a long list is updated by column, and its rows keep their nodes', async ({ open }) => {
  const { page } = await open(html`<livue:stock />`, { components: { stock: Stock } })
  const replyTo = async (button) => {
    const [response] = await Promise.all([page.waitForResponse('**/livue/update'), page.click(button)])
    return response.text()
  }
  const last = await page.locator('li').last().elementHandle()
  await page.locator('input').last().check()

  expect(await replyTo('#raise')).not.toContain('item-50')
  const texts = ids.map((id, index) => `Name of ${id}: ${index + 1}${index === 119 ? ' full' : ''}`)
  await expect(page.locator('li')).toHaveText(texts)

  expect(await replyTo('#reverse')).not.toContain('item-50')
  await expect(page.locator('li')).toHaveText(texts.toReversed())
  expect(await last!.evaluate((row) => row === document.querySelector('li'))).toBe(true)
  await expect(page.locator('input:checked')).toHaveValue('item-119')
})

class Picker extends Component {
  @State() form: { picked: number[] } | null = { picked: [2] }

  @Action() pickOnly(id: number) {
    this.form = { picked: [id] }
  }

  render() {
    const rows = [1, 2, 3].map(
      (id) =>
        html`<li key="${id}" :title="(window.renders ??= []).push(${id})"><input type="checkbox" v-model="form.picked" :value="${id}"></li>`,
    )
    return html`<div><button id="only" @click="pickOnly(3)">Only</button><button id="push" @click="form.picked.push(2)">Push</button><button id="close" @click="form = null">Close</button><output>{{ form?.picked.join() }}</output><ul v-if="form">${rows}</ul></div>`
  }
}

test('checkboxes follow their list, whoever changes it, and their rows do not render again', async ({
  open,
}) => {
  const { page } = await open(html`<livue:picker />`, {
    components: { picker: Picker },
  })
  const ticked = () =>
    page.locator('input:checked').evaluateAll((boxes) => boxes.map((box) => box.getAttribute('value')).join())
  await page.locator('input').nth(0).check()
  await page.locator('input').nth(2).check()
  await page.locator('input').nth(1).uncheck()
  await expect(page.locator('output')).toHaveText('1,3')
  await page.click('#push')
  await expect.poll(ticked).toBe('1,2,3')
  expect(await page.evaluate('renders')).toEqual([1, 2, 3])
  await page.click('#only')
  await expect.poll(ticked).toBe('3')

  // A removed checkbox must not read state that has gone with it. That would log an error, which fails the test.
  await page.click('#close')
  await expect(page.locator('li')).toHaveCount(0)
})

test('ticks with no render between them all count: before start-up, and from a script', async ({ open }) => {
  let script
  const before = async (page) => (script = await gate(page, '**/livue.slim.js'))
  const { page } = await open(Picker, { started: false, before })
  await page.locator('input').nth(0).check()
  await page.locator('input').nth(1).uncheck()
  await page.locator('input').nth(2).check()
  script.open()
  await whenStarted(page)
  await expect(page.locator('output')).toHaveText('1,3')

  await page.evaluate(`document.querySelectorAll('input').forEach((box) => box.click())`)
  await expect(page.locator('output')).toHaveText('2')
  await expect(page.locator('input:checked')).toHaveValue('2')
})
