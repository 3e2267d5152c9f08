import { randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { describe, expect, test } from 'vitest'
import { Action, Component, LiVueError, Session, State, html, memoryStore } from '../../index.js'
import { mount, post, server } from '../../test-support/client.js'
import { deferred } from '../../test-support/deferred.js'
import { route } from '../../test-support/routes.js'

const unknown = { status: 409, code: 'request.outcome-unknown' }
const unavailable = () => Promise.reject(new LiVueError('store.unavailable', 'Try again.', 503))

async function cart(options = {}) {
  const world = { orders: 0 }
  class Cart extends Component {
    @Session() note = ''
    @State() text = ''
    @Action() order() {
      this.note = `order ${++world.orders}`
    }
    @Action() receipt() {
      this.download('x'.repeat(100), 'receipt.txt')
    }
    @Action() overflow() {
      this.text = 'x'.repeat(10_000)
    }
    render() {
      return html`<p>${this.note}</p>`
    }
  }
  const store = memoryStore()
  const tab = await mount(Cart, { store, ...options })
  const order = { snapshot: tab.snapshot, calls: [{ method: 'order' }] }
  return { world, store, tab, order, Cart }
}

describe('once an action has begun', () => {
  test('a failing store does not advise a retry, though it does for the next update of the batch', async () => {
    const { world, store, tab, order } = await cart()
    store.set = unavailable
    const write = { snapshot: tab.snapshot, diffs: { note: 'typed' } }
    const { responses } = await (await post(tab.livue, { updates: [order, write] })).json()
    expect(responses).toMatchObject([
      { ...unknown, error: expect.not.stringMatching(/try again/i) },
      { status: 503, code: 'store.unavailable' },
    ])
    expect(world.orders).toBe(1)
    expect(tab.errors[0]).toMatchObject({ code: 'store.unavailable' })
  })

  test('a limit says that it may have taken effect', async () => {
    const { tab } = await cart({ limits: { bodySize: 5000 } })
    expect(await tab.call('overflow')).toMatchObject({
      code: 'limit.bodySize',
      error: expect.stringContaining('may have taken effect'),
    })
  })

  test('a used-up quota does not have the status that advises a retry', async () => {
    const { tab } = await cart({ limits: { downloadQuota: 10 } })
    expect(await tab.call('receipt')).toMatchObject({ status: 409, code: 'limit.downloadQuota' })
  })

  test("a route's write does not advise a retry, and its read does", async () => {
    const { send } = route(unavailable)
    expect(await (await send()).json()).toMatchObject(unknown)
    expect((await send({ method: 'GET' })).status).toBe(503)
  })

  test('a form gets its page from a server that has begun to close', async () => {
    const { livue, send } = route((_, reply) => {
      void livue.close()
      reply.html(html`<p>Saved</p>`)
    })
    const response = await send({ headers: { Accept: 'text/html' } })
    expect([response.status, response.headers.get('connection')]).toEqual([200, 'close'])
    expect(await response.text()).toContain('Saved')
  })
})

describe('a retry from a browser whose clock is ahead', () => {
  const retry = (more = {}) => ({
    'Idempotency-Key': randomUUID(),
    'X-LiVue-First-Sent': `${Date.now() + 60_000}`,
    ...more,
  })

  test.for([
    {},
    { 'X-LiVue-Elapsed': '30000' },
    { 'X-LiVue-Elapsed': '-9000' },
    { 'X-LiVue-Elapsed': 'soon' },
  ])('does not run at a restarted store, with %j', async (more) => {
    const { world, tab, order } = await cart()
    expect(await (await post(tab.livue, { updates: [order] }, retry(more))).json()).toMatchObject(unknown)
    expect(world.orders).toBe(0)
  })

  test('runs if the elapsed time shows that the store would remember it', async () => {
    const { world, tab, order } = await cart()
    await post(tab.livue, { updates: [order] }, retry({ 'X-LiVue-Elapsed': '0' }))
    expect(world.orders).toBe(1)
  })
})

test('a closing server drops its sockets, fails its probe, and has a page loaded again', async () => {
  const { livue } = server()
  const probe = () => livue.fetch(new Request('http://app.test/livue/ready'))
  const before = await probe()
  expect([before.status, before.headers.get('connection')]).toEqual([204, null])
  await livue.close()
  const page = await livue.render(new Request('http://app.test/'), html`<p>Page</p>`)
  for (const response of [await probe(), await post(livue, {}), page])
    expect([response.status, response.headers.get('connection')]).toEqual([503, 'close'])
  expect(page.headers.get('refresh')).toBe('1')
})

test('a stream for the runtime says when it is complete', async () => {
  const { send } = route((_, reply) => reply.state('count', 1))
  const response = await send({ headers: { 'Gale-Request': 'true' } })
  expect(response.headers.has('LiVue-Stream-End')).toBe(true)
  expect(await response.text()).toMatch(/\n\n: end\n\n$/)
})

test("Hono's etag() does not hold a feed back", async () => {
  const [{ livue }, ended] = [server(), deferred()]
  const app = new Hono().use(etag()).get('/', (c) =>
    livue.handle(c.req.raw, async (_, reply) => {
      await reply.state('count', 1)
      await ended.promise
    }),
  )
  const { value } = await (await app.request('/')).body!.getReader().read()
  expect(Buffer.from(value!).toString()).toContain('count')
  ended.resolve()
})

test('a form whose referrer policy hides its origin is told the fix', async () => {
  const response = await route().send({ headers: { Origin: 'null' } })
  expect(await response.json()).toMatchObject({
    status: 403,
    error: expect.stringContaining('Referrer-Policy'),
  })
})

test('a decorator compiled by TypeScript 5.0 asks for 5.2', () => {
  const context = { kind: 'field', name: 'count', static: false, private: false, addInitializer() {} }
  expect(() => State()(undefined, context as never)).toThrow(/"count".*TypeScript 5\.2/)
})
