import type { BrowserContext, Page } from '@playwright/test'
import { Action, Component, Guarded, State, TabSync, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Cart extends Component {
  @State() count = 0
  @State() note = ''
  @Guarded() secret = 'a guarded value'
  @Action() add() {
    this.count++
    this.secret += '!'
  }
  render() {
    return html`<div><p>{{ count }} {{ note }}</p><b>${this.count}</b><button @click="add()">add</button></div>`
  }
}

/** Notes what a tab sends in `sent`, and holds it back while `held` is a list. */
const SPY = `{
  window.sent = []
  const { postMessage, addEventListener } = BroadcastChannel.prototype
  BroadcastChannel.prototype.postMessage = function (message) {
    sent.push(message)
    window.held ? held.push(() => postMessage.call(this, message)) : postMessage.call(this, message)
  }
  BroadcastChannel.prototype.addEventListener = function (...args) {
    window.isListening = true
    addEventListener.apply(this, args)
  }
}`

const before = (page: Page) => page.context().addInitScript(SPY)

async function secondTab(tabs: BrowserContext, first: Page, url = first.url()) {
  const page = await tabs.newPage()
  await page.goto(url)
  for (const tab of [first, page]) await tab.waitForFunction(() => window.isListening)
  return page
}

test('state reaches the other tab without an echo, and its next action is accepted', async ({
  open,
  tabs,
}) => {
  @TabSync({ except: ['note'] })
  class Shared extends Cart {}
  const { page: one } = await open(Shared, { before })
  const two = await secondTab(tabs, one)
  await one.evaluate(`LiVue.first().set('note', 'mine'); LiVue.first().call('add')`)
  await expect(two.locator('p')).toHaveText('1')
  await expect(two.locator('b')).toHaveText('0')
  await two.click('button')
  await expect(two.locator('b')).toHaveText('2')
  await expect(one.locator('p')).toHaveText('2 mine')
  expect(await one.evaluate('sent.map(({ state }) => state)')).toEqual([{ count: 1 }])
  expect(await two.evaluate('sent.map(({ state }) => state)')).toEqual([{ count: 2 }])
  expect(await one.evaluate('JSON.stringify(sent)')).not.toMatch(/secret|guarded|locked/)
})

test('a reactive tab renders again, and does not answer with what that changed', async ({ open, tabs }) => {
  @TabSync({ only: ['count', 'note'], reactive: true })
  class Shared extends Cart {
    updatedCount() {
      this.note += 'told'
    }
  }
  const { page: one } = await open(Shared, { before })
  const two = await secondTab(tabs, one)
  await one.click('button')
  await expect(two.locator('b')).toHaveText('1')
  await expect(two.locator('p')).toHaveText('1 told')
  expect(await two.evaluate('sent')).toEqual([])
})

test('tabs converge after edits that cross', async ({ open, tabs }) => {
  @TabSync()
  class Shared extends Cart {}
  const { page: one } = await open(Shared, { before })
  const two = await secondTab(tabs, one)
  // The same time on both, so that only the tie-break can decide.
  const edit = `window.held = []; Date.now = () => 5;`
  await one.evaluate(`${edit} LiVue.first().set('note', 'one'); LiVue.first().set('count', 7)`)
  await two.evaluate(`${edit} LiVue.first().set('note', 'two')`)
  for (const tab of [one, two]) await tab.evaluate('held.forEach((send) => send())')
  const winner =
    (await one.evaluate<string>('sent[0].tabId')) > (await two.evaluate<string>('sent[0].tabId'))
      ? 'one'
      : 'two'
  for (const tab of [one, two]) await expect(tab.locator('p')).toHaveText(`7 ${winner}`)
})

test('instances with different keys, places or `by` values do not mix', async ({ open, tabs }) => {
  @TabSync({ by: 'secret' })
  class Shared extends Cart {}
  let visits = 0
  const view = () => {
    const keys = visits++ === 0 ? ['a', 'b'] : ['b', 'a']
    return html`${keys.map((key) => html`<livue:shared key="${key}" />`)}<livue:shared secret="${visits}" /><livue:shared /><livue:shared />`
  }
  const { page: one } = await open(view, { before, components: { Shared } })
  const two = await secondTab(tabs, one)
  await one.evaluate(`LiVue.all().forEach((livue, index) => livue.set('count', index + 1))`)
  await expect(two.locator('p')).toHaveText(['2', '1', '0', '4', '5'])
})

test('a message with a prototype key, or that is no JSON state, is refused whole', async ({
  open,
  logged,
}) => {
  @TabSync()
  class Shared extends Cart {
    @State() options = { size: 'small' }
  }
  const { page } = await open(Shared, { before })
  await page.waitForFunction(() => window.isListening)
  await page.evaluate(`LiVue.first().set('count', 1)`)
  await page.evaluate(`{
    const channel = new BroadcastChannel('livue-tab-sync'), [own] = sent
    const post = (state, time = own.time + 1) => channel.postMessage({ ...own, tabId: 'other', state, time })
    for (const key of ['__proto__', 'constructor', 'prototype']) {
      post({ count: 2, [key]: { marked: true } })
      post({ count: 2, options: { list: [{ [key]: { marked: true } }] } })
    }
    const cycle = {}
    cycle.self = cycle
    for (const state of [null, [], { count: new Map() }, { count: NaN }, { options: cycle }]) post(state)
    post({ count: 2 }, 'soon')
    channel.postMessage(null)
    post({ note: 'still listening', secret: 'guarded', unknown: 1 })
  }`)
  await expect(page.locator('p')).toHaveText('1 still listening')
  expect(await page.evaluate(`[JSON.stringify(LiVue.first().state), 'marked' in {}]`)).toEqual([
    '{"count":1,"note":"still listening","options":{"size":"small"}}',
    false,
  ])
  expect(logged.splice(0)).toEqual(
    Array(12).fill(expect.stringContaining('refused a change from another tab')),
  )
  await page.click('button')
  await expect(page.locator('b')).toHaveText('2')
})

test('tabs of different users do not mix', async ({ open, tabs }) => {
  @TabSync()
  class Shared extends Cart {}
  const identity = (request: Request) => new URL(request.url).searchParams.get('user')
  const { page: one, url } = await open(Shared, { before, identity, path: '/?user=ada' })
  const stranger = await secondTab(tabs, one, `${url}/?user=grace`)
  const twin = await secondTab(tabs, one)
  await stranger.evaluate(`LiVue.first().set('note', 'private')`)
  await one.evaluate(`LiVue.first().set('count', 3)`)
  await expect(twin.locator('p')).toHaveText('3')
  await expect(stranger.locator('p')).toHaveText('0 private')
})
