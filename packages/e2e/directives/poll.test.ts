import type { Page } from '@playwright/test'
import type { Hono } from 'hono'
import { Action, Component, State, html, type View } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

const ticker = (content: View) =>
  class extends Component {
    @State() ticks = 0
    @State() renders = 0
    @Action() tick(step = 1) {
      this.ticks += step
    }
    rendering() {
      this.renders++
    }
    render() {
      return html`<div><output>${this.ticks}</output><i>${this.renders}</i>${content}</div>`
    }
  }

const before = (page: Page) => page.clock.install()

/** How many requests the page starts while its clock runs on for a minute. */
async function requestsInAMinute(page: Page) {
  await page.evaluate(
    `window.sent = 0; window.send ??= fetch; window.fetch = (...given) => (sent++, send(...given)); 0`,
  )
  await page.clock.runFor(60_000)
  return page.evaluate('sent')
}

const setHidden = (page: Page, value: boolean) =>
  page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))`)

test.for([
  html`<p v-poll.10ms="tick" v-poll-stop="ticks >= 4"></p>`,
  html`<p x-poll.10ms="tick" x-poll-stop="ticks >= ${4}"></p>`,
  html`<p v-if="ticks < 4" v-poll.10ms="tick(2)"></p>`,
])('a poll calls an action until it is stopped or removed (%#)', async (content, { open }) => {
  const { page } = await open(ticker(content), { before })
  await expect(page.locator('output')).toHaveText('4')
  expect(await requestsInAMinute(page)).toBe(0)
})

test('v-poll refreshes without overlap or a loading state, and rests in a hidden tab', async ({ open }) => {
  let updates!: Awaited<ReturnType<typeof gate>>
  const { page } = await open(ticker(html`<p v-poll.10ms></p><b v-loading>busy</b>`), {
    async before(tab) {
      await before(tab)
      updates = await gate(tab)
    },
  })
  await updates.held()
  await expect(page.getByText('busy')).toBeHidden()
  await setHidden(page, true)
  updates.open()
  await expect(page.locator('i')).toHaveText('2')
  expect(await requestsInAMinute(page)).toBe(0)
  await setHidden(page, false)
  await expect(page.locator('i')).not.toHaveText('2')
})

test('.visible waits until the element is on screen', async ({ open }) => {
  const { page } = await open(
    ticker(html`<p style="margin-top: 3000px" v-poll.10ms.visible="tick">end</p>`),
    { before },
  )
  await page.waitForLoadState('networkidle')
  expect(await requestsInAMinute(page)).toBe(0)
  await page.getByText('end').scrollIntoViewIfNeeded()
  await expect(page.locator('output')).not.toHaveText('0')
})

test('x-poll gets a route with current state and the token, and outlasts a failure', async ({
  open,
  logged,
}) => {
  const seen: string[] = []
  const routes = (app: Hono) =>
    app.get('/status', (c) => {
      seen.push(`${c.req.query('step')} ${c.req.header('x-csrf-token')}`)
      return seen.length === 2 ? c.body(null, 500) : c.json({ step: Number(c.req.query('step')) + 1 })
    })
  const { page } = await open(
    html`<meta name="csrf-token" content="t">
      <p x-data="{ step: 0 }" x-poll.10ms.csrf="/status" x-poll-stop="step === 3" x-text="step"></p>`,
    { csp: false, routes, before },
  )
  await expect(page.locator('p')).toHaveText('3')
  expect(await requestsInAMinute(page)).toBe(0)
  expect(seen).toEqual(['0 t', '1 t', '1 t', '2 t'])
  expect(logged.splice(0).join()).toContain('500')
})

test('polls end once the page has expired', async ({ open, logged }) => {
  let user = 'ada'
  const { page } = await open(ticker(html`<p v-poll.10ms="tick(1)"></p>`), { before, identity: () => user })
  await page.evaluate(`LiVue.onPageExpired(() => (document.title = 'expired')); 0`)
  user = 'bo'
  await expect(page).toHaveTitle('expired')
  expect(await requestsInAMinute(page)).toBe(0)
  expect(logged.splice(0)).toHaveLength(1)
})
