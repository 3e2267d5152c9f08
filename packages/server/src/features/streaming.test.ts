import { once } from 'node:events'
import { setImmediate as tick } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { linesOf } from '../../../core/src/features/streaming/lines.js'
import { Action, Component, State, html } from '../index.js'
import { mount, post } from '../test-support/client.js'

async function open(action: (component: Component & { phase: string }) => unknown) {
  class Writer extends Component {
    @State() phase = 'idle'
    @Action() write() {
      return action(this)
    }
    render() {
      return html`<p v-stream="'out'"></p>`
    }
  }
  const tab = await mount(Writer)
  const send = (headers = {}, update = {}) =>
    post(
      tab.livue,
      { snapshot: tab.snapshot, diffs: {}, method: 'write', params: [], ...update },
      headers,
      'stream',
    )
  return { tab, send }
}

const linesIn = (response: Response) => linesOf(response.body as ReadableStream<BufferSource>)
const allLines = async (response: Response) =>
  (await response.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
const piece = (content: string, replace: boolean, to = 'out') => ({ stream: { to, content, replace } })

test('pieces leave while the action runs, and its answer ends the stream', async () => {
  let resume = () => {}
  const { send } = await open(async (component) => {
    component.stream('out', 'one\n<b>')
    await new Promise<void>((resolve) => (resume = resolve))
    component.stream('out', 2)
    component.stream('out', 'again', { replace: true })
    component.stream('log', 'more', { replace: false })
    component.phase = 'done'
    return 7
  })
  const response = await send()
  expect(response.headers.get('content-type')).toBe('application/x-ndjson')
  const lines = []
  for await (const line of linesIn(response)) {
    lines.push(JSON.parse(line))
    resume()
  }
  expect(lines).toMatchObject([
    piece('one\n<b>', true),
    piece('2', false),
    piece('again', true),
    piece('more', false, 'log'),
    { jsonResult: 7, snapshot: expect.stringContaining('"phase":"done"') },
  ])
})

test('a failure is the last line, and a bad request gets no stream', async () => {
  const { send } = await open((component) => {
    component.stream('out', 'a')
    component.stream('out', html`<b></b>` as never)
  })
  expect(await allLines(await send())).toMatchObject([
    piece('a', true),
    { status: 500, code: 'stream.invalid' },
  ])
  expect(await allLines(await send({}, { snapshot: '{}' }))).toMatchObject([{ status: 403 }])
  expect(await allLines(await send({}, { method: 'stream' }))).toMatchObject([{ code: 'action.unknown' }])
  expect((await send({ 'sec-fetch-site': 'cross-site' })).status).toBe(403)
  expect((await send({}, { params: 1 })).status).toBe(400)
})

test('a retry gets the whole stream again, and the action runs once', async () => {
  const action = vi.fn((component: Component) => component.stream('out', 'a'))
  const { send } = await open(action)
  const headers = { 'Idempotency-Key': 'the-id-of-one-request' }
  expect(await allLines(await send(headers))).toEqual(await allLines(await send(headers)))
  expect(action).toHaveBeenCalledOnce()
})

test('a source is read no faster than the browser reads, and is closed when the browser leaves', async () => {
  let made = 0
  let isClosed = false
  async function* endless() {
    try {
      while (++made < 100_000) yield 'x'.repeat(1000)
    } finally {
      isClosed = true
    }
  }
  let shown: string | undefined
  const { send } = await open(async (component) => (shown = await component.stream('out', endless())))
  const response = await send()
  await tick()
  expect([made < 100, isClosed]).toEqual([true, false])
  await response.body?.cancel()
  await vi.waitFor(() => expect(shown).toHaveLength((made - 1) * 1000))
  expect(isClosed).toBe(true)
})

test('close() signals an action, and ends the stream of one that does not listen', async () => {
  const listening = await open(async (component) => {
    component.stream('out', 'a')
    await once(component.streamSignal, 'abort')
  })
  const deaf = await open((component) => new Promise(() => component.stream('out', 'a')))
  const responses = [await listening.send(), await deaf.send()]
  await Promise.all([listening, deaf].map(({ tab }) => tab.livue.close({ timeout: 0 })))
  expect(await Promise.all(responses.map(allLines))).toMatchObject([
    [piece('a', true), { snapshot: expect.any(String) }],
    [piece('a', true), { status: 503 }],
  ])
})

test('an ordinary call still runs, with a warning that names livue.stream', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { tab } = await open((component) => ['a', 'b'].forEach((text) => component.stream('out', text)))
  expect((await tab.call('write')).warnings).toEqual([expect.stringContaining('livue.stream')])
  warn.mockRestore()
})

test.each([
  ['heeds its signal', true, { code: 'stream.interrupted' }],
  ['runs to its end', false, { jsonResult: 'whole' }],
])('after a broken connection, the retry of an action that %s says so', async (_, heeds, last) => {
  const connection = new AbortController()
  const { tab, send } = await open(async (component) => {
    component.stream('out', 'a')
    await once(heeds ? component.streamSignal : connection.signal, 'abort')
    return 'whole'
  })
  const headers = { 'Content-Type': 'application/json', 'Idempotency-Key': 'the-id-of-one-request' }
  const body = JSON.stringify({ snapshot: tab.snapshot, method: 'write' })
  const request = new Request('http://app.test/livue/stream', {
    method: 'POST',
    headers,
    body,
    signal: connection.signal,
  })
  const broken = await tab.livue.fetch(request)
  connection.abort()
  await broken.body?.cancel()
  expect(await allLines(await send(headers))).toMatchObject([piece('a', true), last])
  expect(request.signal.aborted).toBe(true)
})
