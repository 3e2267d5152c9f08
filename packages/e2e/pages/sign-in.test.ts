import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'

class Toasts extends Component {
  render() {
    return html`<ul><li v-for="one in $flash" :key="one.id" @click="one.dismiss()">{{ one.message }}</li></ul>`
  }
}

class Ticker extends Component {
  @State() ticks = 0
  @Action() tick() {
    this.ticks++
  }
  render() {
    return html`<button id="tick" @click="tick()">{{ ticks }}</button>`
  }
}

class Home extends Component {
  @Action() say() {
    this.$flash('Saved')
  }
  @Action() leave(url, navigate) {
    this.$flash('Saved')
    this.redirect(url, { navigate })
  }
  @Action() async streamAndLeave() {
    this.stream('log', 'Working')
    await new Promise((resolve) => setTimeout(resolve, 20))
    this.leave('/next', false)
  }
  @Action() signIn(navigate) {
    this.$cookies.set('user', 'ada', { signed: true })
    this.leave('/next', navigate)
  }
  render() {
    return html`<main>
      <button id="say" @click="say()">Say</button>
      <button id="load" @click="leave('/next', false)">Load</button>
      <button id="visit" @click="leave('/next', true)">Visit</button>
      <button id="bare" @click="leave('/bare', true)">Bare</button>
      <button id="stream" @click="livue.stream('streamAndLeave')">Stream</button><i v-stream="'log'"></i>
      <button id="route" @click="$post('/say')">Route</button>
      <button id="route-leave" @click="$post('/leave')">Route</button>
      <button id="in-load" @click="signIn(false)">Sign in</button>
      <button id="in-visit" @click="signIn(true)">Sign in</button>
    </main>`
  }
}

function site() {
  let server
  const frame = (content) =>
    html`<livue:toasts /><div data-livue-persist="ticker"><livue:ticker /></div>${content}`
  const options = {
    components: { toasts: Toasts, ticker: Ticker, home: Home },
    identity: (request) => server.cookies(request).get('user', { signed: true }),
    layout: (slot, { flash, request }) =>
      request.url.endsWith('/bare')
        ? html`<ul>${flash.map((one) => html`<li>${one.message}</li>`)}</ul>${slot}`
        : html`${slot}`,
    routes(app, livue) {
      server = livue
      for (const name of ['next', 'other'])
        app.get(`/${name}`, (c) =>
          livue.render(c.req.raw, frame(html`<h1>${name}</h1><a href="/other" x-navigate>Other</a>`)),
        )
      app.get('/bare', (c) => livue.render(c.req.raw, html``))
      app.post('/say', (c) => livue.handle(c.req.raw, (_, reply) => reply.flash('Saved')))
      app.post('/leave', (c) =>
        livue.handle(c.req.raw, async (_, reply) => {
          await reply.dispatch('working')
          reply.flash('Saved').redirect('/next')
        }),
      )
    },
  }
  return [frame(html`<livue:home />`), options]
}

test('a message shows on this page until it is dismissed, and two with the same text are two', async ({
  open,
}) => {
  const { page } = await open(...site())
  await page.click('#say')
  await expect(page.locator('li')).toHaveCount(1)
  await page.click('#route')
  await expect(page.locator('li')).toHaveText(['Saved', 'Saved'])
  await page.locator('li').first().click()
  await expect(page.locator('li')).toHaveCount(1)
})

test.for(['load', 'visit', 'stream', 'route-leave'])(
  'after a redirect by %s it shows once, and not again after Back',
  async (button, { open, tabs }) => {
    const { page } = await open(...site())
    await page.click(`#${button}`)
    await expect(page.locator('h1')).toHaveText('next')
    await whenStarted(page)
    await expect(page.locator('li')).toHaveText(['Saved'])
    expect(await tabs.cookies()).toEqual([])
    await page.click('a')
    await expect(page.locator('h1')).toHaveText('other')
    await expect(page.locator('li')).toHaveCount(0)
    await page.goBack()
    await expect(page.locator('h1')).toHaveText('next')
    await expect(page.locator('li')).toHaveCount(0)
  },
)

test('a page without the runtime, which a visit requests twice, still shows it', async ({ open, tabs }) => {
  const { page } = await open(...site())
  await page.click('#bare')
  await page.waitForURL('**/bare')
  await expect(page.locator('li')).toHaveText(['Saved'])
  expect(await tabs.cookies()).toEqual([])
})

test.for(['load', 'visit'])(
  'signing in and redirecting by %s never expires the page',
  async (how, { open }) => {
    const { page } = await open(...site())
    const seen = []
    await page.exposeFunction('note', (what) => seen.push(what))
    await page.evaluate(() => {
      LiVue.onPageExpired(() => note('expired'))
      // A call from the old page, while the new one is on its way. The test cannot reach a page that is unloading.
      const { fetch } = window
      window.fetch = async (...args) => {
        const response = await fetch(...args)
        if (response.url.endsWith('/update')) {
          const isRefused = (await response.clone().text()).includes('snapshot.identity')
          setTimeout(() => (isRefused ? note('refused') : document.querySelector('#tick').click()), 50)
        }
        return response
      }
    })
    const next = await gate(page, '**/next')
    await page.click(`#in-${how}`, { noWaitAfter: true })
    await expect.poll(() => seen).toContain('refused')
    next.open()
    await expect(page.locator('li')).toHaveText(['Saved'])
    await whenStarted(page)
    // The persisted component was the earlier user's, so it is made anew.
    await page.click('#tick')
    await expect(page.locator('#tick')).toHaveText('1')
    expect(seen).toEqual(['refused'])
  },
)

test('Back after signing in loads the cached page again, for the new user', async ({ open }) => {
  const { page } = await open(...site())
  await page.click('#in-load')
  await expect(page.locator('li')).toHaveText(['Saved'])
  await page.goBack({ waitUntil: 'commit' })
  await page.waitForFunction(
    () => 'livueStarted' in window && performance.getEntriesByType('navigation')[0].type === 'reload',
  )
  await page.click('#tick')
  await expect(page.locator('#tick')).toHaveText('1')
  await expect(page.locator('[data-livue-notice]')).toHaveCount(0)
})
