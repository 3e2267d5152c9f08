import { once } from 'node:events'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'
import { errorsOf, forgetFailedLoads, ignore, latch, serving } from './support.js'

test('each magic sends its method, state and token', async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(
    html`<meta name="csrf-token" content="t1"><div x-data="{ n: 1 }" x-component="it"><button @click="async () => {
      for (const send of [$get, $post, $put, $patch, $delete, $postx, $putx, $patchx, $deletex,
        $action, $action.get, $action.post, $action.put, $action.patch, $action.delete]) await send('/r')
    }">Go</button></div>`,
    site,
  )
  await page.click('button')
  await expect.poll(() => calls.length).toBe(15)
  const seen = calls.map(
    ({ request, state }) =>
      `${request.method} ${JSON.stringify(state)} ${request.headers.get('x-csrf-token')}`,
  )
  expect(seen).toEqual([
    ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} {"n":1} null`),
    ...['POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} {"n":1} t1`),
    'POST {} t1',
    'GET {} null',
    ...['POST', 'PUT', 'PATCH', 'DELETE'].map((method) => `${method} {} t1`),
  ])
})

test('x-sync, include, exclude and a form choose what is sent', async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(
    html`<div x-data="{ a: 1, b: 2, c: 3 }">
      <button x-sync @click="$action('/r', { exclude: ['b'] })">1</button>
      <p x-sync="a, b"><button @click="$action('/r')">2</button>
        <button x-sync="['c']" @click="$action('/r', { include: ['a'] })">3</button></p>
      <button @click="$post('/r', { include: ['b'] })">4</button>
      <button :x-sync="a ? 'c' : 'b'" @click="$post('/r')">5</button>
      <button @click="$get('/r?a=written')">6</button>
      <form x-sync="a" @submit.prevent="$action('/r')">
        <input name="a" value="lost"><input name="tag" value="x"><input name="tag" value="y"><button>7</button>
      </form>
      <p x-data="{ a: 'inner' }"><button @click="$post('/r')">8</button></p>
    </div>`,
    site,
  )
  for (const [index, button] of (await page.locator('button').all()).entries()) {
    await button.click()
    await expect.poll(() => calls.length).toBe(index + 1)
  }
  expect(calls.map(({ state }) => state)).toEqual([
    { a: 1, c: 3 },
    { a: 1, b: 2 },
    { a: 1, c: 3 },
    { b: 2 },
    { c: 3 },
    { a: 'written', b: 2, c: 3 },
    { a: 1, tag: ['x', 'y'] },
    { a: 'inner', b: 2, c: 3 },
  ])
})

test("an invoked method follows its own x-sync, and not its caller's form", async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(
    html`<p x-data="{ a: 1, b: 2, save() { this.$action('/r') } }" x-sync="a" x-component="other"></p>
      <form x-data x-sync @submit.prevent="$invoke('other', 'save')"><input name="pin" value="1"><button>Go</button></form>`,
    site,
  )
  await page.click('button')
  await expect.poll(() => calls.map(({ state }) => state)).toEqual([{ a: 1 }])
})

test('serialises dates, maps and sets, and leaves out what is not data', async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(
    html`<div x-data="{ day: new Date(0), map: new Map([['k', 1]]), set: new Set([1]), node: document.body, run() {},
      _own: 1, deep: { $x: 1, _y: 2, z: null }, one: { v: 1 }, two: null }"
      x-init="two = one; deep.loop = deep; await $post('/r'); $get('/r')"></div>`,
    site,
  )
  await expect.poll(() => calls.length).toBe(2)
  const state = {
    day: '1970-01-01T00:00:00.000Z',
    map: { k: 1 },
    set: [1],
    deep: { z: null },
    one: { v: 1 },
    two: { v: 1 },
  }
  expect(calls.map((call) => call.state)).toEqual([state, state])
  expect(page.url()).not.toContain('?')
})

test('sends other components by name, tag and alias, and custom headers', async ({ open }) => {
  const { calls, site } = serving({ '/r': ignore })
  const { page } = await open(
    html`<p x-data="{ sum: 2, pin: 1 }" x-component="basket"></p><p x-data="{ v: 'a' }" x-component="first" data-tags="x, field"></p>
      <button x-data @click="async () => {
        await $action('/r', { includeComponents: ['basket', 'absent'], includeComponentsByTag: ['field'], headers: { 'X-Shop': '7' } })
        await $action('/r', { includeComponents: { basket: { exclude: ['pin'], as: 'bag' }, first: [] } })
      }">Go</button>`,
    site,
  )
  await page.click('button')
  await expect
    .poll(() => calls.map(({ components }) => components))
    .toEqual([
      { basket: { sum: 2, pin: 1 }, first: { v: 'a' } },
      { bag: { sum: 2 }, first: {} },
    ])
  expect(calls[0]?.request.headers.get('x-shop')).toBe('7')
})

test('a 419 refreshes the token and resends once', async ({ open, logged }) => {
  let token = 'old'
  let accepted = 'new'
  const sent: unknown[] = []
  const { page } = await open(
    () =>
      html`<meta name="guard" content="${token}"><button x-data="{ n: 0 }" x-text="n" @click="$postx('/r')"></button>`,
    {
      csp: false,
      routes: (app) =>
        app.post('/r', (c) => {
          sent.push(c.req.header('X-Guard'))
          return sent.at(-1) === accepted ? c.json({ n: 1 }) : new Response(null, { status: 419 })
        }),
    },
  )
  const errors = await errorsOf(page)
  await page.evaluate(`LiVue.configureCsrf({ headerName: 'X-Guard', metaName: 'guard' })`)
  token = 'new'
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1')
  accepted = 'none'
  await page.click('button')
  await expect.poll(errors).toEqual(['request.refused'])
  expect(sent).toEqual(['old', 'new', 'new', 'new'])
  forgetFailedLoads(logged)
})

test('a lost reply is retried with the same key, and the handler runs once', async ({ open, logged }) => {
  const { calls, site } = serving({ '/r': (_, reply) => reply.state('n', calls.length) })
  const { page } = await open(
    html`<button x-data="{ n: 0 }" x-text="[n, $gale.retrying, $fetching]+''" @click="$post('/r', { retryInterval: 1 })"></button>`,
    site,
  )
  const keys: unknown[] = []
  const { opened, open: release } = latch()
  await page.route('**/r', async (route) => {
    if (keys.push(route.request().headers()['idempotency-key']) === 3)
      return opened.then(() => route.continue())
    await route.fetch()
    await route.abort()
  })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('0,true,true')
  release()
  await expect(page.locator('button')).toHaveText('1,false,false')
  expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
  expect(calls).toHaveLength(1)
  forgetFailedLoads(logged)
})

test('the wait grows by retryScaler up to retryMaxWaitMs', async ({ open, logged }) => {
  const { page } = await open(
    html`<button x-data x-text="$gale.error ?? 'Go'"
      @click="$get('/r', { retryInterval: 11, retryScaler: 3, retryMaxWaitMs: 77, retryMaxCount: 5 })"></button>`,
    { csp: false },
  )
  const errors = await errorsOf(page)
  await page.route('**/r', (route) => route.abort())
  await page.evaluate(`window.waits = []; const wait = setTimeout
    window.setTimeout = (run, ms, ...rest) => (ms % 11 || !ms || waits.push(ms), wait(run, ms, ...rest)); 0`)
  await page.click('button')
  await expect(page.locator('button')).toContainText('could not be reached')
  expect(await page.evaluate('waits')).toEqual([11, 33, 77, 77])
  expect(await errors()).toEqual(['network'])
  forgetFailedLoads(logged)
})

test('a refusal is reported, not retried, and leaves the page alone', async ({ open, logged }) => {
  const { calls, site } = serving({
    '/r': () => new Response('<h1>Down</h1>', { status: 502, headers: { 'Content-Type': 'text/html' } }),
  })
  const { page } = await open(
    html`<button x-data x-text="[$gale.loading, $gale.error]+''" @click="$post('/r', { retryInterval: 1 })"></button>`,
    site,
  )
  const errors = await errorsOf(page)
  await page.click('button')
  await expect(page.locator('button')).toHaveText('false,The server answered with status 502.')
  expect([calls.length, await errors()]).toEqual([1, ['request.refused']])
  forgetFailedLoads(logged)
})

test('a request cancels only the last one from its own element', async ({ open }) => {
  const running = new Set<string>()
  let count = 0
  const { site } = serving({
    async '/r'({ state, signal }, reply) {
      const name = `${state.from as string}${++count}`
      running.add(name)
      reply.state('last', name)
      await once(signal, 'abort')
      running.delete(name)
    },
  })
  const { page } = await open(
    html`<div x-data="{ last: '', _stop: new AbortController() }"><output x-text="last"></output>
      <button id="a" @click="$get('/r?from=a')">a</button>
      <button id="b" @click.debounce.1ms="$get('/r?from=b')">b</button>
      <button id="c" @click="$get('/r?from=c', { requestCancellation: 'disabled' })">c</button>
      <button id="d" @click="$get('/r?from=d', { requestCancellation: _stop })">d</button>
      <button id="stop" @click="_stop.abort()">Stop</button></div>`,
    site,
  )
  for (const [index, id] of ['a', 'b', 'a', 'b', 'c', 'c', 'd'].entries()) {
    await page.click(`#${id}`)
    await expect(page.locator('output')).toHaveText(`${id}${index + 1}`)
  }
  await page.click('#stop')
  await expect.poll(() => [...running]).toEqual(['a3', 'b4', 'c5', 'c6'])
})

test('a server component uses routes under a strict policy, and its watchers do not cancel each other', async ({
  open,
}) => {
  class Quote extends Component {
    @State() amount = 1
    @State() tax = 0
    @State() fee = 0
    saved = ''
    @Action() save() {
      this.saved = `${this.tax} ${this.fee}`
    }
    render() {
      return html`<div><input type="number" v-model="amount"><output>{{ tax }} {{ fee }}</output>
        <button @click="save()">Save</button><p>${this.saved}</p></div>
        @script
        watch(amount, () => $get('/tax'))
        watch(amount, () => $get('/fee'))
        @endscript`
    }
  }
  const { site } = serving({
    '/tax': ({ state }, reply) => reply.state('tax', (state.amount as number) * 2),
    '/fee': ({ state }, reply) => reply.state('fee', (state.amount as number) + 1),
  })
  const { page } = await open(Quote, { ...site, csp: undefined })
  await page.fill('input', '5')
  await expect(page.locator('output')).toHaveText('10 6')
  await page.click('button')
  await expect(page.locator('p')).toHaveText('10 6')
})

test('a reply keeps what the user typed after the request left', async ({ open }) => {
  const { opened, open: release } = latch()
  const { calls, site } = serving({
    '/r': (_, reply) => opened.then(() => reply.state({ a: 'server', form: { b: 'server', c: 'server' } })),
  })
  const { page } = await open(
    html`<div x-data="{ a: '', form: { b: '', c: '' } }"><input id="a" x-model="a"><input id="b" x-model="form.b">
      <button @click="$post('/r')">Go</button><output x-text="[a, form.b, form.c]+''"></output></div>`,
    site,
  )
  await page.fill('#a', 'before')
  await page.click('button')
  await expect.poll(() => calls.length).toBe(1)
  await page.fill('#b', 'after')
  release()
  await expect(page.locator('output')).toHaveText('server,after,server')
})
