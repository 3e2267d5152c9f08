import { once } from 'node:events'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { errorsOf, eventStream, forgetFailedLoads, latch, serving } from './support.js'

test('applies events as they arrive, to the nearest scope that has the key', async ({ open }) => {
  const { opened, open: release } = latch()
  const { site } = serving({
    async '/r'(_, reply) {
      reply.state({ outer: 1, own: 1, fresh: 1 }).state({ own: 9, extra: 1 }, { onlyIfMissing: true })
      await opened
      reply.state({ own: 2, extra: null }).dispatch('done', { id: 7 })
    },
  })
  const { page } = await open(
    html`<div x-data="{ outer: 0, own: 0 }"><b x-text="[outer, own]+''"></b>
      <button x-data="{ own: 0 }" @click="$post('/r')" x-text="[own, fresh, extra, $fetching]+''"></button></div>
      <script>addEventListener('done', ({ detail }) => (document.title = detail.id))</script>`,
    site,
  )
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1,1,1,true')
  release()
  await expect(page.locator('button')).toHaveText('2,1,,false')
  await expect(page.locator('b')).toHaveText('1,0')
  await expect(page).toHaveTitle('7')
})

test('every mode patches a region, and what it adds is live and survives a render', async ({ open }) => {
  const { site } = serving({
    '/r': (_, reply) =>
      reply
        .morph(html`<p id="a">A</p>`)
        .innerMorph('#b', html`B`)
        .outer('#c', html`<p>C</p>`)
        .inner('#d', html`D`)
        .prepend('#d', html`<i>1</i>`)
        .append('#d', html`<button id="more" @click="n++" x-text="n"></button>`)
        .before('#a', html`<i>0</i>`)
        .after('#d', html`<i x-text="n * 2"></i>`)
        .remove('#e'),
  })
  const { page } = await open(
    html`<div x-data="{ n: 2 }"><button id="go" @click="$post('/r')">Go</button>
      <main><p id="a">a</p><p id="b">b</p><p id="c">c</p><p id="d">d</p><p id="e">e</p></main></div>`,
    site,
  )
  await page.click('#go')
  await expect(page.locator('main')).toHaveText('0ABC1D24')
  await page.click('#more')
  await expect(page.locator('main')).toHaveText('0ABC1D36')
})

test('a server component in a patch starts, under a strict policy', async ({ open }) => {
  class Tally extends Component {
    @State() n = 0
    @Action() add() {
      this.n++
    }
    render() {
      return html`<button id="tally" @click="add()">${this.n}</button>`
    }
  }
  class Opener extends Component {
    render() {
      return html`<button id="go" @click="$get('/r')">Go</button>`
    }
  }
  const { site } = serving({ '/r': (_, reply) => reply.append('main', html`<livue:tally />`) })
  const components = { tally: Tally, opener: Opener }
  const { page } = await open(html`<livue:opener /><main></main>`, { ...site, components, csp: undefined })
  await page.click('#go')
  await page.click('#tally')
  await expect(page.locator('#tally')).toHaveText('1')
})

test("reads another server's JSON, HTML, 204, scripts and redirects", async ({ open }) => {
  const { page } = await open(
    html`<div x-data="{ n: 0, step: 0 }"><p id="note">old</p><output x-text="n"></output>
      <button @click="await $get('/' + step); step++" x-text="step"></button></div>`,
    {
      csp: false,
      routes(app) {
        app.get('/0', (c) => c.json({ n: 1 }))
        app.get('/1', (c) => c.html('<p id="note">new</p>'))
        app.get('/2', (c) => c.body(null, 204))
        app.get('/3', () =>
          eventStream(
            'event: unknown\r\ndata: x\r\n\r\nevent: gale-patch-state\r\ndata: state {broken\r\n\r\n' +
              'event: gale-patch-elements\ndata: selector body\ndata: mode append\ndata: elements <script>document.title += "ran"</script>\n\n' +
              'event: gale-patch-state\ndata: {"n":2}',
          ),
        )
        app.get('/4', (c) => c.redirect('/sign-in'))
        app.get('/sign-in', (c) => c.html('<h1>Sign in</h1>'))
      },
    },
  )
  for (const step of ['1', '2', '3', '4']) {
    await page.click('button')
    await expect(page.locator('button')).toHaveText(step)
  }
  await expect(page.locator('div')).toHaveText('new2 4')
  await expect(page).toHaveTitle('ran')
  await page.click('button')
  await expect(page).toHaveURL(/sign-in$/)
})

test('reply.redirect loads a page, and reply.navigate visits one', async ({ open }) => {
  const { site } = serving({
    '/visit': (_, reply) => reply.navigate('/second'),
    '/second': (_, reply) => reply.html(html`<button x-data @click="$post('/leave')">Leave</button>`),
    '/leave': (_, reply) => reply.redirect('/third'),
    '/third': (_, reply) => reply.html(html`<h1>Third</h1>`),
  })
  const { page } = await open(
    html`<button x-data @click="window.mark = 1; $post('/visit')">Visit</button>`,
    site,
  )
  await page.click('text=Visit')
  await expect(page.locator('button')).toHaveText('Leave')
  expect([page.url().endsWith('/second'), await page.evaluate('window.mark')]).toEqual([true, 1])
  await page.click('button')
  await expect(page.locator('h1')).toHaveText('Third')
  expect(await page.evaluate('window.mark')).toBeUndefined()
})

test('a stream closes when its owner is removed', async ({ open }) => {
  const closed = latch()
  const { site } = serving({
    async '/r'({ signal }, reply) {
      reply.state('text', 'live')
      await once(signal, 'abort')
      closed.open()
    },
  })
  const { page } = await open(
    html`<div x-data="{ shown: true, text: '' }"><button @click="shown = false">Hide</button>
      <template x-if="shown"><p x-init="$get('/r')" x-text="text"></p></template><output x-text="$gale.loading"></output></div>`,
    site,
  )
  await expect(page.locator('p')).toHaveText('live')
  await page.click('button')
  await closed.opened
  await expect(page.locator('output')).toHaveText('false')
})

test('a reply that removes its own button goes on', async ({ open }) => {
  const { opened, open: release } = latch()
  const { site } = serving({
    '/r': (_, reply) =>
      reply
        .state('step', 1)
        .then(() => opened)
        .then(() => reply.state('step', 2)),
  })
  const { page } = await open(
    html`<div x-data="{ step: 0 }"><template x-if="!step"><button @click="$post('/r')">Go</button></template><output x-text="step"></output></div>`,
    site,
  )
  await page.click('button')
  await expect(page.locator('button')).toHaveCount(0)
  release()
  await expect(page.locator('output')).toHaveText('2')
})

test('a stream that keeps breaking reconnects with current state, and stops at retryMaxCount', async ({
  open,
  logged,
}) => {
  const { calls, site } = serving({
    async '/r'({ state, signal }, reply) {
      reply.state('seen', (state.seen as number) + 1)
      await once(signal, 'abort')
    },
  })
  const { page, breakConnections } = await open(
    html`<button x-data="{ seen: 0 }" x-text="seen" @click="$get('/r', { retryInterval: 1, retryMaxCount: 3 })"></button>`,
    site,
  )
  const errors = await errorsOf(page)
  await page.click('button')
  for (const seen of ['1', '2', '3']) {
    await expect(page.locator('button')).toHaveText(seen)
    breakConnections()
  }
  await expect.poll(errors).toEqual(['network'])
  expect(calls).toHaveLength(3)
  forgetFailedLoads(logged)
})

test('a write whose stream breaks is resumed, with no event applied twice', async ({ open, logged }) => {
  const { opened, open: release } = latch()
  const { calls, site } = serving({
    async '/r'(_, reply) {
      reply.append('ul', html`<li>1</li>`)
      await opened
      reply.append('ul', html`<li>2</li>`)
    },
  })
  const { page, breakConnections } = await open(
    html`<button x-data @click="$post('/r', { retryInterval: 1 })" x-text="$gale.retrying">Go</button><ul></ul>`,
    site,
  )
  await page.click('button')
  await expect(page.locator('ul')).toHaveText('1')
  breakConnections()
  await expect(page.locator('button')).toHaveText('true')
  release()
  await expect(page.locator('ul')).toHaveText('12')
  expect(calls).toHaveLength(1)
  forgetFailedLoads(logged)
})

test('a stream that went silent in the background is reopened when the page is shown', async ({ open }) => {
  const { calls, site } = serving({
    async '/r'({ signal }, reply) {
      reply.state('n', calls.length)
      await once(signal, 'abort')
    },
  })
  const { page } = await open(
    html`<p x-data="{ n: 0 }" x-init="$get('/r', { retryInterval: 1 })" x-text="n"></p>`,
    {
      ...site,
      before: (tab) => tab.clock.install(),
    },
  )
  await expect(page.locator('p')).toHaveText('1')
  await page.clock.fastForward(120_000)
  await page.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`)
  await page.clock.runFor(1500)
  await expect(page.locator('p')).toHaveText('2')
})

test('a failure in mid-stream reaches the error hook', async ({ open }) => {
  const { site } = serving({
    '/r': (_, reply) => reply.state('n', 1).then(() => Promise.reject(new Error('Full'))),
  })
  const { page } = await open(
    html`<button x-data="{ n: 0 }" x-text="[n, $fetching, !!$gale.error]+''" @click="$post('/r')"></button>`,
    site,
  )
  const errors = await errorsOf(page)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1,false,true')
  expect(await errors()).toHaveLength(1)
})

test('an HTML reply finds ids at any depth, and a whole document brings its own body', async ({ open }) => {
  const { page } = await open(
    html`<div x-data><p id="note">old</p><button @click="$get('/part')">Part</button><a @click="$get('/whole')">Whole</a></div>`,
    {
      csp: false,
      routes(app) {
        app.get('/part', (c) => c.html('<section><p id="note">new</p></section>'))
        app.get('/whole', (c) =>
          c.html(`<!doctype html><title>Next</title><body class="wide" x-data="{ n: 1 }">
            <button @click="n++" x-text="n"></button><a @click="$get('/last')">Last</a>`),
        )
        app.get('/last', (c) => c.html('<html><body><h1>Done</h1></body></html>'))
      },
    },
  )
  await page.click('button')
  await expect(page.locator('body > div #note')).toHaveText('new')
  await page.click('a')
  await expect(page).toHaveTitle('Next')
  await page.click('body.wide button')
  await expect(page.locator('button')).toHaveText('2')
  await page.click('a')
  await expect(page.locator('body:not(.wide)')).toHaveText('Done')
})

test.for(['outer', 'outerMorph'] as const)(
  'after a reply has made its own region anew with %s, its state goes to the new one',
  async (mode, { open }) => {
    const form = (name: string) => html`
      <form id="profile" x-data="{ name: ${name} }" @submit.prevent="$post('/save')">
        <input x-model="name"> <p x-message="name"></p>
      </form>`
    const { site } = serving({
      '/save': (_, reply) => reply.html(form('Ann'), { mode }).messages({ name: 'Saved' }),
    })
    const { page } = await open(form(''), site)
    await page.press('input', 'Enter')
    await expect(page.locator('input')).toHaveValue('Ann')
    await expect(page.locator('form p')).toHaveText('Saved')
  },
)
