import { Action, Component, Guarded, Session, State, createLiVue, html, memoryStore } from 'livue/server'
import { onTestFinished } from 'vitest'
import { expect, test } from '../support/browser.js'
import { dialogsOf, forgetFailedRequests, listenForErrors } from '../support/cluster/tab.js'
import { NONCE, SECRET, startSite } from '../support/site.js'

const NEW_SECRET = 'the secret that a later deploy brings in'

class Base extends Component {
  @State() note = ''
  @State() count = 0
  @Guarded() step = 1
  mount() {
    this.step = 10
  }
  @Action() add() {
    this.count += this.step
  }
  rows() {
    return Array.from({ length: 60 }, (_, id) => html`<li key="${id}">Row ${id}</li>`)
  }
}

class First extends Base {
  @State() dropped = ''
  @Session() theme = 'light'
  render() {
    return html`<div><input id="note" v-model="note"><input id="dropped" v-model="dropped"><button @click="add()">First ${this.count}</button><ul>${this.rows()}</ul></div>`
  }
}

class Second extends Base {
  @State() added = 'new field'
  render() {
    return html`<form @submit.prevent><h1>{{ added }}, {{ twice }}</h1><input id="note" v-model="note"><button @click="add()">Second ${this.count}</button><ol>${this.rows()}</ol></form>
      @script
      return { twice: computed(() => count.value * 2) }
      @endscript`
  }
}

/** `deploy` puts another server behind the page's address, which shares no memory with the last. */
async function openDeployable(open, subject, first = {}) {
  let current
  const opened = await open(subject, {
    ...first,
    routes: (app) => app.all('/livue/*', (c, next) => current?.fetch(c.req.raw) ?? next()),
  })
  const deploy = (options) =>
    void (current = createLiVue({ secret: SECRET, nonce: () => NONCE, dev: false, onError() {}, ...options }))
  return { ...opened, deploy }
}

test('an open tab survives a restart, and each step of a rotation of the secret', async ({ open }) => {
  const identity = () => 'ada'
  const { page, deploy } = await openDeployable(open, First, { identity })
  await page.fill('#note', 'typed before')
  const secrets = [SECRET, [SECRET, NEW_SECRET], [NEW_SECRET, SECRET], NEW_SECRET]
  for (const [index, secret] of secrets.entries()) {
    deploy({ secret, identity, components: { subject: First } })
    await page.click('button')
    await expect(page.locator('button')).toHaveText(`First ${index + 1}0`)
    await expect(page.locator('li')).toHaveCount(60)
  }
  await expect(page.locator('#note')).toHaveValue('typed before')
})

test('an open tab takes a changed template, script and fields, and a rollback', async ({ open }) => {
  const { page, deploy } = await openDeployable(open, First)
  await page.fill('#note', 'typed before')
  await page.fill('#dropped', 'for a field that is about to go')
  deploy({ components: { subject: Second } })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('Second 10')
  await expect(page.locator('h1')).toHaveText('new field, 20')
  await expect(page.locator('ol li')).toHaveCount(60)
  await expect(page.locator('#note')).toHaveValue('typed before')
  await page.click('button')
  await expect(page.locator('h1')).toHaveText('new field, 40')

  deploy({ components: { subject: First } })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('First 30')
  await expect(page.locator('#note')).toHaveValue('typed before')
})

test('an action that meets a server which is shutting down is run by the next', async ({ open, logged }) => {
  const store = { ...memoryStore(), close: undefined }
  const { page, deploy, livue, requests } = await openDeployable(open, First, { store })
  await livue.close()
  await Promise.all([page.waitForResponse((response) => response.status() === 503), page.click('button')])
  deploy({ store, components: { subject: First } })
  await expect(page.locator('button')).toHaveText('First 10')
  expect(requests.length).toBeGreaterThan(1)
  forgetFailedRequests(logged)
})

class Ticker extends Component {
  @State() note = ''
  render() {
    return html`<p v-poll.100ms><input v-model="note"></p>`
  }
}
const tickers = html`<livue:ticker /><livue:ticker /><livue:ticker />`
const components = { ticker: Ticker }

test.for([
  ['the user has changed', { components, identity: () => 'eve' }, 'snapshot.identity'],
  ['the component is gone', {}, 'component.unknown'],
  ['the secret is gone', { components, secret: NEW_SECRET }, 'snapshot.invalid'],
])('when %s, one hook fires once, polls stop and typed text stays', async ([, options, code], { open }) => {
  const { page, deploy, requests } = await openDeployable(open, tickers, {
    components,
    before: (tab) => tab.clock.install(),
  })
  await listenForErrors(page)
  await page.evaluate(`window.heard = []; void LiVue.onPageExpired((error) => heard.push(error.code))`)
  await expect.poll(() => requests.length).toBeGreaterThan(1)
  deploy(options)
  await page.locator('input').first().fill('keep me')
  await expect.poll(() => page.evaluate('heard')).toEqual([code])

  // The user may still try, which also lets every request that was under way end.
  const refreshAll = () =>
    page.evaluate(`Promise.allSettled(LiVue.all().map((livue) => livue.$refresh())).then(() => {})`)
  await refreshAll()
  const before = requests.length
  await page.clock.runFor(5000)
  await refreshAll()
  expect(requests.length).toBe(before + 1)
  expect(await page.evaluate('heard')).toEqual([code])
  await expect(page.locator('input').first()).toHaveValue('keep me')
})

test('with no handler, an expired page offers one reload, and stays if that is declined', async ({
  open,
}) => {
  const { page, deploy } = await openDeployable(open, tickers, { components })
  const dialogs = dialogsOf(page)
  await listenForErrors(page)
  await page.locator('input').first().fill('keep me')
  deploy({})
  for (const _ of [1, 2, 3]) await page.evaluate(`LiVue.first().$refresh().catch(() => {})`)
  expect(dialogs).toEqual(['This page has expired. Reload it?'])
  await expect(page.locator('input').first()).toHaveValue('keep me')
})

test('an update that is redirected to a sign-in page goes there, and is not read as a reply', async ({
  open,
}) => {
  const { page, requests } = await open(First, {
    routes(app) {
      app.post('/livue/update', (c) => c.redirect('/sign-in'))
      app.get('/sign-in', (c) => c.html('<h1>Sign in</h1>'))
    },
  })
  await page.evaluate(`void LiVue.onError((error) => sessionStorage.setItem('error', error.code))`)
  await page.click('button')
  await expect(page.locator('h1')).toHaveText('Sign in')
  expect([requests.length, await page.evaluate(`sessionStorage.getItem('error')`)]).toEqual([1, null])
})

test('an update that is redirected to another site, which fetch cannot follow, expires the page', async ({
  open,
  logged,
}) => {
  const provider = await startSite(html`<h1>Sign in</h1>`)
  onTestFinished(provider.close)
  const { page } = await open(First, {
    routes: (app) => app.post('/livue/update', (c) => c.redirect(provider.url)),
  })
  const dialogs = dialogsOf(page)
  const errors = await listenForErrors(page)
  await page.click('button')
  await expect.poll(() => dialogs).toEqual(['This page has expired. Reload it?'])
  expect(await errors()).toHaveLength(1)
  forgetFailedRequests(logged)
  expect(logged.splice(0)).toEqual([expect.stringContaining('CORS')])
})
