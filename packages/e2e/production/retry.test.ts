import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { forgetFailedRequests, listenForErrors } from '../support/cluster/tab.js'

let runs = 0

class Counter extends Component {
  @State() count = 0
  @State() note = ''
  @Action() add() {
    runs++
    this.count++
  }
  render() {
    return html`<div><button @click="add()">count ${this.count}</button><input v-model="note"><i v-if="livue.loading">Busy</i></div>`
  }
}

const UPDATE = '**/livue/update'
const FAILURES = {
  'a lost connection': (route) => route.abort(),
  'a 502': (route) => route.fulfill({ status: 502, body: 'Bad Gateway' }),
}

test('retries keep their id and back off, and after the last the user is told once', async ({
  open,
  logged,
}) => {
  const { page } = await open(html`<livue:counter /><livue:counter />`, { components: { Counter } })
  const notice = page.locator('[data-livue-notice]')
  const ids = []
  await page.route(UPDATE, (route) => (ids.push(route.request().headers()['idempotency-key']), route.abort()))
  // Notes each pause, and skips it.
  await page.evaluate(() => {
    const later = setTimeout
    window.pauses = []
    window.setTimeout = (callback, ms, ...rest) => (ms > 0 && pauses.push(ms), later(callback, 0, ...rest))
  })
  await page.locator('input').first().fill('keep me')
  await page.evaluate(`document.querySelectorAll('button').forEach((button) => button.click())`)
  await expect(notice).toContainText('may or may not')
  expect(ids).toEqual(Array(6).fill(ids[0]))
  const pauses: number[] = await page.evaluate('pauses')
  expect(pauses.map((pause) => Math.round(Math.log2(pause / 200)) + 0)).toEqual([0, 1, 2, 3, 4])

  await expect(page.locator('i')).toHaveCount(0)
  await expect(page.locator('input').first()).toHaveValue('keep me')
  await page.unroute(UPDATE)
  await page.locator('button').first().click()
  await expect(page.locator('body button')).toHaveText(['count 1', 'count 0'])
  await notice.getByRole('button').click()
  await expect(notice).toHaveCount(0)
  forgetFailedRequests(logged)
  expect(logged.splice(0)).toEqual([expect.stringContaining('may or may not')])
})

test('a sync whose outcome is unknown, as after a restart, leaves no notice once an update has worked', async ({
  open,
  logged,
}) => {
  const { page } = await open(Counter)
  const json = { status: 409, code: 'request.outcome-unknown', error: 'Lost.' }
  await page.route(UPDATE, (route) => route.fulfill({ status: 409, json }), { times: 1 })
  await page.fill('input', 'keep me')
  await page.evaluate(`LiVue.first().sync().catch(() => {})`)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('count 1')
  await expect(page.locator('[data-livue-notice]')).toHaveCount(0)
  forgetFailedRequests(logged)
  expect(logged.splice(0)).toEqual([expect.stringContaining('Lost.')])
})

test('a request that is never answered is sent again after its timeout, and runs once', async ({ open }) => {
  const { page, requests } = await open(Counter)
  await page.evaluate(`void LiVue.configure({ requestTimeout: 300 })`)
  await page.route(UPDATE, (route) => route.fetch(), { times: 1 })
  runs = 0
  await page.click('button')
  await expect(page.locator('button')).toHaveText('count 1')
  expect([requests.length > 1, runs]).toEqual([true, 1])
})

test('a click while offline fails at once, and the component works when the network is back', async ({
  open,
  tabs,
  logged,
}) => {
  const { page, requests } = await open(Counter)
  const errors = await listenForErrors(page)
  await tabs.setOffline(true)
  await page.waitForFunction(() => !navigator.onLine)
  await page.click('button')
  await expect.poll(errors).toEqual(['network'])
  await expect(page.locator('i')).toHaveCount(0)
  await tabs.setOffline(false)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('count 1')
  expect(requests).toHaveLength(2)
  forgetFailedRequests(logged)
})

const UNANNOUNCED = {
  'a page that has not announced request ids': (markup: string) => markup.replace(/,?\\?"time\\?":\d+/, ''),
  // The page comes from our server, and this component from a backend that speaks Laravel's protocol.
  "another backend's component": (markup: string) =>
    markup.replace(
      '<body>',
      `<body><div data-livue-id="php" data-livue-snapshot='{"state":{},"memo":{"name":"php","checksum":"x"}}'><button @click="livue.call('add')">add</button></div>`,
    ),
}

for (const [subject, rewrite] of Object.entries(UNANNOUNCED)) {
  test.for(Object.keys(FAILURES))(
    `a call from ${subject} is not sent again after %s`,
    async (failure, { open, logged }) => {
      const { page, requests } = await open(Counter, {
        csp: false,
        before: (tab) =>
          tab.route('**/', async (route) => {
            const response = await route.fetch()
            await route.fulfill({ response, body: rewrite(await response.text()) })
          }),
      })
      const errors = await listenForErrors(page)
      await page.route(UPDATE, FAILURES[failure])
      const [request] = await Promise.all([
        page.waitForRequest(UPDATE),
        page.locator('button').first().click(),
      ])
      await expect.poll(errors).toEqual([expect.stringMatching(/^network|request.refused/)])
      expect([requests.length, request.headers()['idempotency-key']]).toEqual([1, undefined])
      forgetFailedRequests(logged)
    },
  )
}
