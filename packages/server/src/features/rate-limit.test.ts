import { randomUUID } from 'node:crypto'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import { Action, Component, ErrorBoundary, RateLimit, State, html, memoryStore } from '../index.js'
import { mount, post } from '../test-support/client.js'

const LIMITED = { status: 429, code: 'request.rate-limited' }
const identity = (request) => request.headers.get('user')
const ann = { identity, headers: { user: 'ann' } }
const calls = (count, method = 'send') => Array.from({ length: count }, () => ({ method, params: [] }))

function sender(options = {}) {
  const ran: string[] = []
  @ErrorBoundary()
  class Sender extends Component {
    @State() count = 0
    @State() email = ''
    @RateLimit({ max: 3, seconds: 60, ...options }) send() {
      ran.push(this.email)
      return ++this.count
    }
    @Action() other() {}
    render = () => html`<p>${this.count}</p>`
  }
  return { Sender, ran }
}

function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** Has only the four methods that a store needs, and is slow enough for callers to interleave. */
function minimalStore() {
  const inner = memoryStore()
  const later =
    (name) =>
    async (...args) => (await new Promise(setImmediate), inner[name](...args))
  return { get: later('get'), set: later('set'), add: later('add'), delete: later('delete') }
}

async function expectExactlyMax(store) {
  const { Sender, ran } = sender({ max: 7 })
  const tabs = await Promise.all([1, 2, 3].map(() => mount(Sender, { ...ann, store })))
  for (const { livue } of tabs) onTestFinished(() => livue.close())
  const replies = await Promise.all(tabs.flatMap((tab) => calls(10).map(() => tab.call('send'))))
  expect(ran).toHaveLength(7)
  expect(replies.filter(({ status }) => status === 429)).toHaveLength(23)
}

describe.for([
  ['the memory store', memoryStore],
  ['a store without increment', minimalStore],
])('with %s', ([, createStore]) => {
  test('refuses the call after the last allowed one, until its window ends', async () => {
    stopClock()
    const { Sender, ran } = sender()
    const tab = await mount(Sender, { ...ann, store: createStore() })
    for (const count of [1, 2, 3]) expect(await tab.call('send')).toMatchObject({ jsonResult: count })
    vi.advanceTimersByTime(20_000)
    expect(await tab.call('send')).toMatchObject({ ...LIMITED, retryAfter: 40 })
    expect(await tab.call('other')).not.toHaveProperty('status')
    vi.advanceTimersByTime(39_999)
    expect(await tab.call('send')).toMatchObject({ ...LIMITED, retryAfter: 1 })
    vi.advanceTimersByTime(1)
    expect(await tab.call('send')).toMatchObject({ jsonResult: 4 })
    expect(ran).toHaveLength(4)
  })

  test('racing servers let exactly the allowed calls through', () => expectExactlyMax(createStore()))
})

test('counts each call of an update, and keeps what the allowed ones did', async () => {
  const { Sender, ran } = sender()
  const tab = await mount(Sender, ann)
  expect(await tab.send({ calls: calls(5) })).toMatchObject({ ...LIMITED, callsMade: 3, results: [1, 2, 3] })
  expect([tab.state.count, ran.length]).toEqual([3, 3])
})

test('counts each update of a batch, and streamed calls, but no replay', async () => {
  const { Sender, ran } = sender()
  const { livue, snapshot, headers } = await mount(Sender, ann)
  const update = { snapshot, calls: calls(1) }
  const repeated = { ...headers, 'Idempotency-Key': randomUUID() }
  for (const _ of calls(4)) await post(livue, { updates: [update] }, repeated)
  await (await post(livue, update, headers, 'stream')).text()
  const { responses } = await (await post(livue, { updates: [update, update] }, headers)).json()
  expect(responses.map(({ status }) => status)).toEqual([undefined, 429])
  expect(ran).toHaveLength(3)
})

test('counts each identity apart, in whichever tab', async () => {
  const { Sender } = sender({ max: 1 })
  const store = memoryStore()
  const statuses = []
  for (const user of ['ann', 'bob', 'ann'])
    statuses.push((await (await mount(Sender, { identity, store, headers: { user } })).call('send')).status)
  expect(statuses).toEqual([undefined, undefined, 429])
})

test('`by` reads the state with the writes of the same request', async () => {
  const { Sender, ran } = sender({ max: 1, by: async ({ email }) => email })
  const tab = await mount(Sender)
  for (const email of ['a', 'b', 'a']) await tab.send({ diffs: { email }, calls: calls(1) })
  expect(ran).toEqual(['a', 'b'])
})

test.for([
  ['203.0.113.1', '203.0.113.2', undefined],
  ['203.0.113.1', '::ffff:203.0.113.1', 429],
  ['2001:db8::1', '2001:DB8:0:0:ffff::2', 429],
  ['2001:db8::1', '2001:db8:0:1::1', undefined],
])('a visitor at %s, then one at %s, gives %s', async ([first, second, status]) => {
  const { Sender } = sender({ max: 1 })
  const tab = await mount(Sender, { identity, clientAddress: (request) => request.headers.get('from') })
  tab.headers = { from: first }
  await tab.call('send')
  tab.headers = { from: second }
  expect((await tab.call('send')).status).toBe(status)
})

test.for([
  [{}, {}, /Give it `by`, or set the identity or clientAddress/],
  [{ by: () => ({ id: 1 }) }, {}, /gave an object/],
  [{}, { ...ann, store: { ...minimalStore(), get: () => Promise.reject(new Error('Down.')) } }, /Down/],
])('a call that cannot be counted does not run (%#)', async ([limit, options, message]) => {
  const { Sender, ran } = sender(limit)
  expect((await (await mount(Sender, options)).call('send')).error).toMatch(message)
  expect(ran).toEqual([])
})

test('two limits on one action both hold', async () => {
  stopClock()
  class Both extends Component {
    @RateLimit({ max: 1, seconds: 1 }) @RateLimit({ max: 2, seconds: 100 }) send() {}
    render = () => html`<p></p>`
  }
  const tab = await mount(Both, ann)
  const waits = []
  for (const pause of [0, 0, 1000, 1000]) {
    vi.advanceTimersByTime(pause)
    waits.push((await tab.call('send')).retryAfter)
  }
  expect(waits).toEqual([undefined, 1, undefined, 98])
})

test.for([{ max: 0 }, { max: 1.5 }, { seconds: NaN }, { seconds: undefined }, { by: 'email' }, { per: 1 }])(
  'refuses the options %j when the class is defined',
  (options) => expect(() => sender(options)).toThrow(/^@RateLimit\(\)/),
)

test('livue/testing needs no identity, and rejects with the refusal', async () => {
  const { Sender } = sender({ max: 1 })
  const store = memoryStore()
  const first = await testComponent(Sender, {}, { store })
  await first.call('send')
  await expect(first.call('send')).rejects.toMatchObject({ ...LIMITED, retryAfter: expect.any(Number) })
  const second = await testComponent(Sender, {}, { store, address: '203.0.113.9' })
  expect(await second.call('send')).toBe(1)
})
