import { Action, Component, ErrorBoundary, State, component, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

const overlay = (page) => page.locator('#livue-overlay')
const faultyLine = (page) => overlay(page).getByText(/^> *\d+ \|/)
const ON = { errorOverlay: true }

class Fragile extends Component {
  @State() text = ''
  @Action() fail() {
    throw new Error(`No room for ${this.text}`)
  }
  render() {
    return html`
      <div>
        <input v-model="text">
        <button @click="fail()">Fail</button>
        <button @click="misspelt()">Misspelt</button>
      </div>`
  }
}

test("shows an action's error with its line, as text, and leaves the page usable", async ({
  open,
  logged,
}) => {
  const { page } = await open(Fragile, ON)
  await page.locator('input').fill('<b>tea</b>')
  await page.getByRole('button', { name: 'Fail' }).click()
  await expect(overlay(page)).toContainText('<subject>: No room for <b>tea</b>')
  await expect(faultyLine(page)).toContainText('throw new Error(`No room')
  await expect(overlay(page)).toContainText(/overlay\.test\.ts:\d+/)
  await page.locator('input').fill('more')
  await page.getByRole('button', { name: 'Close' }).click()
  await expect(overlay(page)).toHaveCount(0)
  expect(logged.splice(0)).toEqual([expect.stringContaining('No room')])
})

test('shows the line of a template that fails in the browser', async ({ open, logged }) => {
  const { page } = await open(Fragile, ON)
  await page.getByRole('button', { name: 'Misspelt' }).click()
  await expect(faultyLine(page)).toContainText('@click="misspelt()"')
  logged.splice(0)
})

class Unclosed extends Component {
  render() {
    return html`
      <div>
        <p v-if="a +">Broken</p>
      </div>`
  }
}

test.for([
  ['in a view', '/'],
  ['as a page', '/page'],
])('shows the line of a template that does not compile, %s', async ([, path], { open, logged }) => {
  const routes = (app, livue) => app.get('/page', (c) => livue.page(c.req.raw, Unclosed))
  const { page } = await open(Unclosed, { ...ON, routes, path, started: false })
  await expect(faultyLine(page)).toContainText('<p v-if="a +">')
  await expect(overlay(page)).toHaveCount(1)
  expect(logged.splice(0)).toEqual([expect.stringContaining('500')])
})

class Child extends Component {
  mount() {
    throw new Error('The child fell.')
  }
}

test('shows the fault of a child', async ({ open, logged }) => {
  class Parent extends Component {
    @State() isShown = false
    render() {
      return html`<div><button @click="livue.toggle('isShown')">Show</button>${this.isShown && component(Child)}</div>`
    }
  }
  const { page } = await open(Parent, { ...ON, components: { child: Child } })
  await page.getByRole('button').click()
  await expect(faultyLine(page)).toContainText('The child fell.')
  logged.splice(0)
})

test('leaves a fault to the error boundary that catches it', async ({ open, logged }) => {
  @ErrorBoundary()
  class Caught extends Child {}
  const { page } = await open(Caught, ON)
  await expect(page.getByRole('alert')).toHaveText(/The child fell/)
  expect(await page.content()).not.toContain('overlay.js')
  await expect.poll(() => logged.splice(0).join()).toContain('The child fell')
  await expect(overlay(page)).toHaveCount(0)
})

test.for([{ ...ON, dev: false }, { errorOverlay: false }])(
  'gives away no source with %j',
  async (options, { open, logged }) => {
    const { page, url } = await open(Fragile, options)
    await page.evaluate(() =>
      LiVue.first()
        .call('fail')
        .catch(() => {}),
    )
    const answer = await page.request.post(`${url}/livue/fault`, {
      data: { message: '<subject>: No room for ' },
    })
    expect(answer.status()).toBe(404)
    await expect(overlay(page)).toHaveCount(0)
    logged.splice(0)
  },
)

test("reads no file that a user's text names in a message", async ({ open, logged }) => {
  const { page } = await open(Fragile, ON)
  const text = `\n    at evil (${process.cwd()}/vite.config.ts:1:1)`
  await page.evaluate((text) => (LiVue.first().set('text', text), void LiVue.first().call('fail')), text)
  await expect(faultyLine(page)).toContainText('throw new Error(`No room')
  logged.splice(0)
})
