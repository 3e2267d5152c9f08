import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { afterEach, expect, test, vi } from 'vitest'
import { memoryStore } from '../../index.js'
import { eventsIn, route } from '../../test-support/routes.js'

afterEach(() => void vi.useRealTimers())

const withId = (user = 'ann') => ({ headers: { 'Idempotency-Key': 'one-id-for-every-attempt', User: user } })

function latch() {
  const controller = new AbortController()
  return { opened: once(controller.signal, 'abort'), open: () => controller.abort() }
}

function readerOf({ body }: Response) {
  const reader = body!.getReader()
  return {
    next: async () => Buffer.from((await reader.read()).value ?? []).toString(),
    leave: () => reader.cancel(),
  }
}

test('sends an event while the handler still runs, and keep-alives in between', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const { opened, open } = latch()
  const { send } = route(async (_, reply) => {
    reply.state('step', 1)
    await opened
  })
  const { next } = readerOf(await send())
  expect(await next()).toContain('{"step":1}')
  for (let beat = 0; beat < 20; beat++) {
    vi.advanceTimersByTime(15_000)
    expect(await next()).toBe(': keepalive\n\n')
  }
  open()
  expect(await next()).toBe('')
  expect(vi.getTimerCount()).toBe(0)
})

test.for([{ method: 'GET' }, {}, withId()])(
  'waits for a slow reader, and aborts when it leaves: %j',
  async (call) => {
    let written = 0
    const ended = latch()
    const { send, errors } = route(async ({ signal }, reply) => {
      for (; !signal.aborted; written++) await reply.state('text', 'x'.repeat(10_000))
      ended.open()
    })
    const { next, leave } = readerOf(await send(call))
    for (let turn = 0; turn < 100; turn++) await nextTurn()
    expect(written).toBeLessThan(12)
    for (let read = 0; read < 30; read++) await next()
    expect(written).toBeGreaterThan(25)
    await leave()
    await ended.opened
    expect(errors).toEqual([])
  },
)

test('runs an id once per identity, also on another process while the first attempt runs', async () => {
  const options = { store: memoryStore(), identity: (request: Request) => request.headers.get('user') ?? '' }
  const { opened, open } = latch()
  let runs = 0
  const [one, other] = [0, 1].map(() =>
    route(async (_, reply) => {
      reply.state('run', ++runs)
      await opened
      reply.state('done', true)
    }, options),
  )
  await readerOf(await one!.send(withId())).leave()
  const again = other!.events(withId())
  open()
  expect(await again).toEqual([
    ['gale-patch-state', 'state {"run":1}'],
    ['gale-patch-state', 'state {"done":true}'],
  ])
  expect((await other!.events(withId('bob')))[0]).toEqual(['gale-patch-state', 'state {"run":2}'])
})

test('a retry of a write that stopped early is told so', async () => {
  const { send, events, inputs } = route(async ({ signal }, reply) => {
    reply.state('step', 1)
    await once(signal, 'abort')
  })
  await readerOf(await send(withId())).leave()
  expect((await events(withId())).at(-1)?.join()).toContain('stream.interrupted')
  expect(inputs).toHaveLength(1)
})

test('close() lets a stream finish, and refuses new requests', async () => {
  const { opened, open } = latch()
  const { livue, send } = route(async (_, reply) => {
    reply.state('step', 1)
    await opened
    reply.state('step', 2)
  })
  const response = await send()
  const closing = livue.close({ timeout: 60_000 })
  expect((await send()).status).toBe(503)
  open()
  await closing
  expect(eventsIn(await response.text()).at(-1)).toEqual(['gale-patch-state', 'state {"step":2}'])
})

test('close() ends a stream that outlasts its timeout, and tells the browser to reconnect', async () => {
  const { livue, send, inputs } = route(async ({ signal }, reply) => {
    reply.state('step', 1)
    await once(signal, 'abort')
  })
  const response = await send({ method: 'GET' })
  await livue.close({ timeout: 1 })
  expect(inputs[0]?.signal.aborted).toBe(true)
  expect(
    eventsIn(await response.text())
      .at(-1)
      ?.join(),
  ).toContain('request.closing')
})
