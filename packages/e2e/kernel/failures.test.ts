import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Counter extends Component {
  @State() count = 0
  @State() note = ''
  @Action() increment() {
    this.count++
  }
  @Action() explode() {
    throw new Error('the database is on fire')
  }
  render() {
    return html`<div><button @click="increment">count ${this.count}</button><a @click="explode">explode</a><u @click="missing()">missing</u><input v-model="note"></div>`
  }
}

test('one broken component leaves the others working, and each failure names its place', async ({
  open,
  logged,
}) => {
  class BadScript extends Component {
    render() {
      return html`<p>script</p>
        @script
        nowhere.go()
        @endscript`
    }
  }
  class BadTemplate extends Component {
    render() {
      return html`<p v-if>template</p>`
    }
  }
  class BadRender extends Component {
    render() {
      return html`<p>{{ nothing.here }}</p>`
    }
  }
  const view = html`<livue:bad-script /><livue:bad-template /><livue:bad-render /><livue:absent /><livue:counter />`
  const { page } = await open(view, { components: { BadScript, BadTemplate, BadRender, Counter } })
  await page.click('body button')
  await expect(page.locator('body button')).toHaveText('count 1')
  await expect(page.locator('[data-livue-notice=failed]')).toBeVisible()
  await expect(page.locator('body').getByRole('alert')).toHaveText([
    /<BadTemplate>.*failures\.test\.ts:\d+/s,
    /No component "absent".*Registered: BadScript/s,
  ])
  expect(logged.splice(0)).toEqual([
    expect.stringMatching(
      /@script of <BadScript> at .*failures\.test\.ts:\d+ failed.*nowhere is not defined/s,
    ),
    expect.stringMatching(/<BadRender>.*failures\.test\.ts:\d+.*reading 'here'/s),
  ])
})

test('a failed action rejects, reaches the error hook once, keeps edits and frees the queue', async ({
  open,
}) => {
  const { page } = await open(Counter)
  await page.evaluate(
    `window.seen = []; LiVue.onError((error, livue) => seen.push([livue.$name, error.status, error.message])), 0`,
  )
  await page.fill('input', 'keep me')
  await page.click('a')
  await expect
    .poll(() => page.evaluate('seen'))
    .toEqual([['subject', 500, '<subject>: the database is on fire']])
  expect(await page.evaluate(`LiVue.first().call('nope').catch((error) => error.message)`)).toMatch(
    /<subject>.*no action "nope".*@Action\(\)/,
  )
  await page.click('button')
  await expect(page.locator('button')).toHaveText('count 1')
  await expect(page.locator('input')).toHaveValue('keep me')
})

test('a handler that calls no action says which mark is missing', async ({ open, logged }) => {
  const { page } = await open(Counter)
  await page.click('u')
  await expect
    .poll(() => logged)
    .toEqual([expect.stringMatching(/<subject>.*"missing".*failures\.test\.ts:\d+.*@Action\(\)/s)])
  logged.splice(0)
})

test('a browser that lacks what a reply names asks for the view again, without repeating the action', async ({
  open,
}) => {
  const { page, requests } = await open(Counter)
  await page.route(
    '**/livue/update',
    async (route) => {
      const json = await (await route.fetch()).json()
      json.responses[0].view = { h: 'never-sent' }
      await route.fulfill({ json })
    },
    { times: 1 },
  )
  await page.click('button')
  await expect(page.locator('button')).toHaveText('count 1')
  expect(requests.map(({ updates }) => updates[0].calls)).toEqual([
    [{ method: 'increment', params: [] }],
    undefined,
  ])
})
