import { randomUUID } from 'node:crypto'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { appOf } from '../../create.js'
import { Action, Component, State, html, memoryStore, type LiVueOptions, type Store } from '../../index.js'
import { Exchange, serve } from '../../kernel/exchange.js'
import { runOf } from '../../kernel/run.js'
import { bootDataIn, mount, post, server } from '../../test-support/client.js'
import { deferred } from '../../test-support/deferred.js'
import { LEASE_MS, TTL_SECONDS } from './claims.js'
import { once } from './index.js'
import { MAX_ANSWER_LENGTH } from './record.js'

afterEach(() => void vi.useRealTimers())

const unknown = { status: 409, code: 'request.outcome-unknown' }

/** A till, and a way to start further processes of the same application. */
async function shop(options: LiVueOptions = {}) {
  const world = { charges: 0, whileCharging: (): unknown => undefined }
  class Till extends Component {
    @State() receipt = 0
    @Action() async charge() {
      this.receipt = ++world.charges
      runOf(this).exchange.headers.push(['Set-Cookie', `receipt=${this.receipt}`])
      return world.whileCharging()
    }
    render() {
      return html`<p>${this.receipt}</p>`
    }
  }
  const tab = await mount(Till, options)
  const body = { updates: [{ snapshot: tab.snapshot, calls: [{ method: 'charge' }] }] }
  const id = { 'Idempotency-Key': randomUUID() }
  const retry = { ...id, 'X-LiVue-First-Sent': `${Date.now()}` }
  const another = (more: LiVueOptions = {}) =>
    server({ ...options, components: { subject: Till }, ...more }).livue
  return { world, tab, livue: tab.livue, body, id, retry, another }
}

describe('a batch with an id', () => {
  test('runs once, and a retry gets the same answer with its cookies', async () => {
    const { world, livue, body, id, retry, tab } = await shop()
    const [first, second] = [await post(livue, body, id), await post(livue, body, retry)]
    expect(world.charges).toBe(1)
    expect(await second.text()).toBe(await first.text())
    expect([...second.headers]).toEqual([...first.headers])
    expect(second.headers.getSetCookie()).toEqual(['receipt=1'])
    expect(bootDataIn(tab.markup).config.time).toBeLessThanOrEqual(Date.now())

    await post(livue, body, { 'Idempotency-Key': randomUUID() })
    await post(livue, body)
    expect(world.charges).toBe(3)
  })

  test('runs once when the retry overtakes the first attempt', async () => {
    const { world, livue, body, id, retry } = await shop()
    expect((await post(livue, body, retry)).status).toBe(200)
    expect((await post(livue, body, id)).status).toBe(200)
    expect(world.charges).toBe(1)
  })

  test('makes retries at this and another process wait for a slow first attempt', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
    const { world, livue, body, id, retry, another } = await shop({ store: memoryStore() })
    const [started, payment] = [deferred(), deferred()]
    world.whileCharging = () => (started.resolve(), payment.promise)
    const first = post(livue, body, id)
    await started.promise
    await vi.advanceTimersByTimeAsync(3 * TTL_SECONDS * 1000)
    const retries = [post(livue, body, retry), post(another(), body, retry)]
    await new Promise((resolve) => setTimeout(resolve, 30))
    payment.resolve()
    const texts = await Promise.all([first, ...retries].map(async (answer) => (await answer).text()))
    expect(new Set(texts).size).toBe(1)
    expect(texts[0]).toContain('receipt')
    expect(world.charges).toBe(1)
  })

  test('does not run again after it has thrown', async () => {
    const { world, livue, body, id, retry } = await shop()
    world.whileCharging = () => Promise.reject(new Error('The printer is jammed.'))
    await post(livue, body, id)
    expect(await (await post(livue, body, retry)).json()).toMatchObject({ responses: [{ status: 500 }] })
    expect(world.charges).toBe(1)
  })

  test("never gives one identity another's answer", async () => {
    const identity = (request: Request) => request.headers.get('x-user')
    const { livue, body, id } = await shop({ identity })
    await post(livue, body, id)
    const answer = await post(livue, body, { ...id, 'X-User': 'other' })
    expect(await answer.json()).toMatchObject({ responses: [{ code: 'snapshot.identity' }] })
    expect(answer.headers.getSetCookie()).toEqual([])
  })

  test.each(['1', 'has a space in the middle', 'x'.repeat(129)])(
    'is refused if the id is "%s"',
    async (id) => {
      const { world, livue, body } = await shop()
      const answer = await post(livue, body, { 'Idempotency-Key': id })
      expect(await answer.json()).toMatchObject({ status: 400, code: 'request.id' })
      expect(world.charges).toBe(0)
    },
  )
})

describe('the outcome is unknown, and nothing runs again,', () => {
  test('when the process died in the action', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
    const { world, livue, body, id, retry, another } = await shop({ store: memoryStore() })
    const started = deferred()
    world.whileCharging = () => (started.resolve(), deferred().promise)
    void post(livue, body, id)
    await started.promise
    // The clock moves and no timer fires, as in a dead process.
    vi.setSystemTime(Date.now() + LEASE_MS + 1)
    expect(await (await post(another(), body, retry)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(1)
  })

  test('when a restart has emptied the memory store', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { world, livue, body, id, retry, another } = await shop()
    await post(livue, body, id)
    vi.setSystemTime(Date.now() + 1000)
    const restarted = another()
    expect(await (await post(restarted, body, retry)).json()).toMatchObject(unknown)
    // Nor does a first attempt that was held up run after the user has been told.
    expect(await (await post(restarted, body, id)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(1)
  })

  test('when the entry was evicted', async () => {
    const { world, livue, body, id, retry } = await shop({ store: memoryStore({ maxSize: 5000 }) })
    await post(livue, body, id)
    for (let n = 0; n < 10; n++) await post(livue, body, { 'Idempotency-Key': randomUUID() })
    expect(await (await post(livue, body, retry)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(11)
  })

  test('when the entry has expired', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { world, livue, body, id, retry } = await shop()
    await post(livue, body, id)
    vi.setSystemTime(Date.now() + TTL_SECONDS * 1000 + 1)
    expect(await (await post(livue, body, retry)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(1)
  })

  test('when the answer was too long to keep', async () => {
    const { world, livue, body, id, retry } = await shop()
    world.whileCharging = () => 'x'.repeat(MAX_ANSWER_LENGTH)
    expect((await post(livue, body, id)).status).toBe(200)
    expect(await (await post(livue, body, retry)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(1)
  })
})

describe('a failing store', () => {
  const failing = (method: keyof Store): Store => ({
    ...memoryStore(),
    [method]: () => Promise.reject(new Error('The disk is full.')),
  })

  test('stops an action before it runs, but not a refresh', async () => {
    const { world, livue, body, id, tab } = await shop({ store: failing('add') })
    expect((await post(livue, body, id)).status).toBe(500)
    expect(world.charges).toBe(0)
    expect((await post(livue, { updates: [{ snapshot: tab.snapshot }] }, id)).status).toBe(200)
  })

  test.each(['add', 'get'] as const)('in %s leaves the outcome of a retry unknown', async (method) => {
    const store = memoryStore()
    const { world, livue, body, id, retry } = await shop({ store })
    await post(livue, body, id)
    store[method] = () => Promise.reject(new Error('The disk is full.'))
    expect(await (await post(livue, body, retry)).json()).toMatchObject(unknown)
    expect(world.charges).toBe(1)
  })

  test('does not take away the answer of an action that has run', async () => {
    const { livue, body, id, tab } = await shop({ store: failing('set') })
    expect(await (await post(livue, body, id)).text()).toContain('receipt')
    expect(tab.errors).toEqual([new Error('The disk is full.')])
  })
})

describe('a streamed answer', () => {
  function streaming() {
    const app = appOf(server().livue)
    const id = randomUUID()
    const source = { runs: 0, isCancelled: false, controller: {} as ReadableStreamDefaultController }
    const stream = new ReadableStream({
      start: (controller) => void (source.controller = controller),
      cancel: () => void (source.isCancelled = true),
    })
    const send = (path = '/report') => {
      const init = { method: 'POST', headers: { 'Idempotency-Key': id } }
      const exchange = new Exchange(app, new Request(`http://app.test${path}`, init))
      const headers = { 'Content-Type': 'text/event-stream' }
      return serve(exchange, () =>
        once(exchange, async () => new Response(source.runs++ ? 'another' : stream, { headers })),
      )
    }
    return { source, send }
  }

  test('arrives as it is written, and is replayed whole after the browser lost it halfway', async () => {
    const { source, send } = streaming()
    const bytes = Buffer.from('one 👋 two')
    const reader = (await send()).body!.getReader()
    source.controller.enqueue(bytes.subarray(0, 6))
    expect((await reader.read()).value).toEqual(bytes.subarray(0, 6))
    await reader.cancel()
    const retry = send()
    source.controller.enqueue(bytes.subarray(6))
    source.controller.close()
    expect(await (await retry).text()).toBe('one 👋 two')
    expect((await retry).headers.get('content-type')).toBe('text/event-stream')
    expect(source.runs).toBe(1)
    expect(await (await send('/other')).text()).toBe('another')
  })

  test('that broke is not replayed as if it were whole', async () => {
    const { source, send } = streaming()
    const first = await send()
    source.controller.error(new Error('Broken.'))
    await expect(first.text()).rejects.toThrow('Broken.')
    expect(await (await send()).json()).toMatchObject(unknown)
  })

  test('that never ends is closed some time after its browser has left', async () => {
    vi.useFakeTimers()
    const { source, send } = streaming()
    await (await send()).body!.cancel()
    await vi.advanceTimersByTimeAsync(TTL_SECONDS * 1000)
    expect(source.isCancelled).toBe(true)
    expect(await (await send()).json()).toMatchObject(unknown)
    // The store has a timer until its last entry has expired.
    await vi.advanceTimersByTimeAsync(2 * TTL_SECONDS * 1000)
    expect(vi.getTimerCount()).toBe(0)
  })
})
