import { Action, Component, ErrorBoundary, LiVueError, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NONCE } from '../support/site.js'
import { NOTICE, UPDATE, forgetFailures, whenGuarded } from './support.js'

class Till extends Component {
  @State() count = 0
  @State() note = ''
  @Action() add() {
    this.count++
  }
  @Action() fail() {
    throw new Error('a secret')
  }
  @Action() refuse() {
    throw new LiVueError('stock.empty', 'That is <b>sold out</b>.', 409)
  }
  extra() {
    return html``
  }
  render() {
    return html`<div>
      <input v-model="note" @keydown.enter="fail()">
      <button id="add" @click="add()">${this.count}</button>
      <button id="fail" @click="fail()">Fail</button><button id="refuse" @click="refuse()">Refuse</button>
      ${this.extra()}
    </div>`
  }
}

test('a failure that nothing takes is announced, styled under a strict policy, and takes no focus', async ({
  open,
  logged,
}) => {
  const { page } = await open(Till, {
    csp: `default-src 'self'; script-src 'nonce-${NONCE}'; style-src 'none'`,
  })
  await page.press('input', 'Enter')
  await expect(page.getByRole('alert')).toHaveText(/^Something went wrong\..*Dismiss$/)
  await expect(page.locator(NOTICE)).toHaveCSS('position', 'fixed')
  await expect(page.locator(NOTICE)).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator(NOTICE)).toHaveCSS('background-color', 'rgb(43, 47, 54)')
  await expect(page.locator('input')).toBeFocused()

  // Another action's success does not hide it.
  await page.click('#add')
  await expect(page.locator('#add')).toHaveText('1')
  await page.focus('#refuse')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('button', { name: 'Dismiss' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(page.locator(NOTICE)).toHaveCount(0)
  await expect(page.locator('#refuse')).toBeFocused()
  forgetFailures(logged)
})

test('offline, an action fails at once and is not queued; a second try that works ends the notice', async ({
  open,
  logged,
}) => {
  const { page, requests } = await open(Till)
  await whenGuarded(page)
  await page.context().setOffline(true)
  await page.waitForFunction('!navigator.onLine')
  await page.click('#add')
  await expect(page.locator('[data-livue-notice=offline]')).toContainText('You are offline')
  await page.context().setOffline(false)
  await page.waitForFunction('navigator.onLine')
  await page.click('#add')
  await expect(page.locator(NOTICE)).toHaveCount(0)
  await expect(page.locator('#add')).toHaveText('1')
  expect(requests).toHaveLength(2)
  forgetFailures(logged)
})

test('a click that was already waiting is no second try', async ({ open, logged }) => {
  const { page } = await open(Till)
  await page.route(UPDATE, (route) => route.fulfill({ status: 500, body: '' }), { times: 1 })
  const requests = await gate(page)
  await page.click('#add')
  await requests.held()
  await page.click('#add')
  requests.open()
  await expect(page.locator('#add')).toHaveText('1')
  await expect(page.locator(NOTICE)).toBeVisible()
  forgetFailures(logged)
})

test("texts and styles can be replaced, and an application's own refusal shows as text", async ({
  open,
  logged,
}) => {
  const view = html`<style>[data-livue-notice] { background: rgb(1, 2, 3) } div { position: static }</style><livue:till />`
  const { page } = await open(view, { components: { till: Till } })
  await page.click('#refuse')
  await expect(page.locator(`${NOTICE} span`)).toHaveText('That is <b>sold out</b>.')
  await expect(page.locator(NOTICE)).toHaveCSS('background-color', 'rgb(1, 2, 3)')
  await expect(page.locator(NOTICE)).toHaveCSS('position', 'fixed')
  await page.evaluate(
    `LiVue.configure({ notices: { failed: 'Fehler', dismiss: 'OK', 'stock.empty': (error) => 'Leer ' + error.status } })`,
  )
  await page.click('#refuse')
  await expect(page.locator(NOTICE)).toHaveText('Leer 409OK')
  await page.click('#fail')
  await expect(page.locator(NOTICE)).toHaveText('FehlerOK')
  await page.click(`${NOTICE} button`)
  await expect(page.locator(NOTICE)).toHaveText('Leer 409OK')
  forgetFailures(logged)
})

class WithState extends Till {
  override extra() {
    return html`<p v-if="note === '' && livue.errorState.hasError">Failed</p>`
  }
}
@ErrorBoundary({
  recover: false,
  fallback: () => html`<button id="add" @click="livue.clearError()">Again</button>`,
})
class WithFallback extends Till {}
@ErrorBoundary()
class WithSilentBoundary extends Till {}
@ErrorBoundary()
class WithBoundaryAndState extends WithState {}

test.for([
  ['LiVue.onError', Till, 'void LiVue.onError(() => {})'],
  ['livue.onError', Till, 'void LiVue.first().onError(() => {})'],
  ['notices: false', Till, 'LiVue.configure({ notices: false })'],
  ['errorState in the view', WithState, ''],
  ["a boundary's fallback", WithFallback, ''],
  ['errorState under a boundary', WithBoundaryAndState, ''],
] as const)('%s leaves no notice', async ([, Class, script], { open, logged }) => {
  const { page } = await open(Class)
  await whenGuarded(page)
  await page.evaluate(script || '0')
  // Twice, as the second failure changes nothing in `errorState`.
  await page.evaluate(`(async () => {
    for (const _ of [1, 2]) await LiVue.first().call('fail').catch(() => {})
    await LiVue.first().sync()
  })()`)
  await expect(page.locator(NOTICE)).toHaveCount(0)
  forgetFailures(logged)
})

test.for([
  ['a boundary that shows nothing', WithSilentBoundary],
  ['a view that has stopped reading errorState', WithState],
] as const)('%s does not take a failure', async ([, Class], { open, logged }) => {
  const { page } = await open(Class)
  await page.fill('input', 'x')
  await page.click('#fail')
  await expect(page.locator(NOTICE)).toBeVisible()
  forgetFailures(logged)
})

test('over a modal dialog it can be dismissed, and it outlasts the dialog', async ({ open, logged }) => {
  const view = html`<dialog style="transform: scale(1); overflow: hidden"><livue:till /></dialog>`
  const { page } = await open(view, { components: { till: Till } })
  await page.evaluate(`document.querySelector('dialog').showModal()`)
  await page.click('#fail')
  await page.click(`${NOTICE} button`)
  await expect(page.locator(NOTICE)).toHaveCount(0)
  await page.click('#fail')
  await expect(page.locator(NOTICE)).toBeVisible()
  await page.evaluate(`document.querySelector('dialog').remove()`)
  await expect(page.locator(NOTICE)).toBeVisible()
  forgetFailures(logged)
})

test('an in-app visit ends a notice', async ({ open, logged }) => {
  const { page } = await open(html`<livue:till /><a href="/?next" x-navigate>Next</a>`, {
    components: { till: Till },
  })
  await page.click('#fail')
  await expect(page.locator(NOTICE)).toBeVisible()
  await page.evaluate('window.isSameDocument = true')
  await page.click('a')
  await expect(page.locator(NOTICE)).toHaveCount(0)
  expect(await page.evaluate('window.isSameDocument')).toBe(true)
  forgetFailures(logged)
})

class Job extends Component {
  render() {
    return html`<div x-data="{ step: 0 }">
      <button id="get" @click="$get('/job')">Get</button><button id="post" @click="$post('/job')">Post</button>
      <button id="feed" @click="$get('/job', { background: true })">Feed</button>
      <output>{{ step }}</output><i v-loading>Loading</i><b v-if="$gale.loading">Busy</b>
    </div>`
  }
}

const openJob = (open) =>
  open(Job, {
    routes: (app, livue) =>
      app.on(['GET', 'POST'], '/job', (c) =>
        livue.handle(c.req.raw, (_, reply) => (reply.state('step', 1), new Promise(() => {}))),
      ),
  })

test.for(['#get', '#post'])(
  'a streamed route whose server goes away says so: %s',
  async (button, { open, logged }) => {
    const { page, close } = await openJob(open)
    await whenGuarded(page)
    await page.click(button)
    await expect(page.locator('output')).toHaveText('1')
    await expect(page.locator('i')).toBeVisible()
    close()
    await expect(page.locator(NOTICE)).toContainText(/lost/)
    forgetFailures(logged)
  },
)

test('a feed in the background shows no loading state', async ({ open }) => {
  const { page } = await openJob(open)
  await page.click('#feed')
  await expect(page.locator('output')).toHaveText('1')
  await expect(page.locator('i')).toBeHidden()
  await expect(page.locator('b')).toHaveCount(0)
})
