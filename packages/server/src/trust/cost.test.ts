import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { livueMiddleware as honoMiddleware } from '../entries/hono.js'
import { livueMiddleware } from '../entries/node/index.js'
import { Action, Component, RateLimit, Session, State, Upload, Validate, component, html } from '../index.js'
import { mount, post } from '../test-support/client.js'
import { PNG, memoryStorage, upload } from '../test-support/files.js'
import { route } from '../test-support/routes.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const call = (method, ...params) => ({ method, params })
const never = () => new Promise(() => {})

class Note extends Component {
  @State() title = ''
  @State() text = ''
  @State() echoes = 0
  @Action() grow(length) {
    this.text = 'x'.repeat(length)
  }
  @Action() echo() {
    this.echoes++
    return this.text
  }
  @Action() announce() {
    this.dispatch('said', this.text)
  }
  render = () => html`<p>${this.text}</p>`
}

describe('output', () => {
  test('a batch cannot have one large state sent back again and again', async () => {
    const { livue, snapshot } = await mount(Note)
    const updates = [{ snapshot, diffs: { text: 'x'.repeat(4_000_000) } }, ...times(19, () => ({ snapshot }))]
    const { responses } = await (await post(livue, { updates })).json()
    expect(responses.map(({ code }) => code)).toEqual([
      undefined,
      undefined,
      ...times(18, () => 'limit.bodySize'),
    ])
  })

  test('once replies pass their limit, the later updates are refused and do not run', async () => {
    const tabs = await Promise.all(times(4, () => mount(Note, { limits: { replySize: 30_000 } })))
    const updates = tabs.map(({ snapshot }) => ({ snapshot, calls: [call('grow', 10_000)] }))
    const { responses } = await (await post(tabs[0].livue, { updates })).json()
    expect(responses.map(({ status }) => status)).toEqual([undefined, undefined, 413, 413])
    expect(responses[2].error).toContain('limits.replySize')
  })

  test.for(['echo', 'announce'])('calls of %s() stop at the limit', async (method) => {
    const tab = await mount(Note, { limits: { replySize: 25_000 } })
    const reply = await tab.send({
      diffs: { text: 'x'.repeat(10_000) },
      calls: times(50, () => call(method)),
    })
    expect(reply).toMatchObject({ code: 'limit.replySize', callsMade: 3 })
    expect(tab.state.echoes).toBe(method === 'echo' ? 3 : 0)
  })

  test.for([
    [{ children: 5 }, 'limit.children'],
    [{ replySize: 3000 }, 'limit.replySize'],
  ])('state cannot be multiplied by children past %j', async ([limits, code]) => {
    class Parent extends Component {
      @State() count = 0
      render = () => html`<p>${times(this.count, (key) => component(Note, {}, { key }))}</p>`
    }
    const tab = await mount(Parent, { limits, components: { Note } })
    expect(Object.keys((await tab.set({ count: 5 })).children)).toHaveLength(5)
    expect(await tab.set({ count: 1000 })).toMatchObject({ code })
    expect(tab.errors).toHaveLength(1)
  })

  test('a feed has the limits afresh for each event', async () => {
    class Outer extends Component {
      render = () => html`<p>${component(Note)}</p>`
    }
    const { events } = route(
      async (_, reply) => {
        for (const _ of times(20, Number)) await reply.append('#list', component(Outer))
      },
      { limits: { replySize: 1000 }, components: { Note, Outer } },
    )
    expect((await events()).filter(([name]) => name === 'livue-components')).toHaveLength(20)
  })

  test('an action whose state could not be sent back fails, and the tab goes on working', async () => {
    const tab = await mount(Note, { limits: { bodySize: 10_000 } })
    const reply = await tab.call('grow', 10_000)
    expect(reply).toMatchObject({ code: 'limit.bodySize', error: expect.stringContaining('field is "text"') })
    expect(await tab.call('grow', 9000)).not.toHaveProperty('status')
    expect(await tab.call('grow', 1)).not.toHaveProperty('status')
  })

  test('a first render with such a state is shown, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const tab = await mount(Note, { limits: { bodySize: 10_000 }, props: { title: '"'.repeat(3000) } })
    expect(tab.response.status).toBe(200)
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('field is "title"'))
  })
})

describe('messages', () => {
  class Trip extends Component {
    @Validate({ '*.city': 'required', '': 'max:10' }) stops = []
    @Validate({ '*.city': 'required', '': 'min:2' }) wishes = []
    @Action() save() {
      return this.validate()
    }
    @Action(z.array(z.string())) tag() {}
    @Action() complain() {
      for (const key of times(2000, String)) this.addError(key, 'Wrong.')
    }
    render = () => html`<p></p>`
  }

  test('the items of a list that is too long are not checked, but those of one too short are', async () => {
    const tab = await mount(Trip)
    await tab.send({ diffs: { stops: times(20_000, () => ({})), wishes: [{}] }, calls: [call('save')] })
    expect(Object.keys(tab.memo.errors)).toEqual(['stops', 'wishes.0.city', 'wishes'])
  })

  test.for([
    { diffs: { wishes: times(2000, () => ({})) }, calls: [call('save')] },
    { calls: [call('tag', times(2000, Number))] },
    { calls: [call('complain')] },
  ])('are capped, and the last says so (%#)', async (update) => {
    const tab = await mount(Trip)
    await tab.send(update)
    const messages = Object.values(tab.memo.errors).flat()
    expect(messages).toHaveLength(501)
    expect(messages.at(-1)).toContain('limits.messages')
  })
})

describe('sessions', () => {
  const ran = vi.fn()
  class Drafts extends Component {
    @State() post = 0
    @Session('draft.{post}') draft = ''
    @Action() save() {
      ran()
    }
    render = () => html`<p></p>`
  }
  async function open(limits) {
    const tab = await mount(Drafts, { limits })
    tab.headers = { cookie: tab.response.headers.getSetCookie()[0].split(';')[0] }
    return tab
  }

  test('a value that is too large is refused before any action runs', async () => {
    const tab = await open({})
    const reply = await tab.send({ diffs: { draft: 'x'.repeat(3_900_000) }, calls: [call('save')] })
    expect(reply).toMatchObject({ status: 413, error: expect.stringMatching(/"draft".*limits.sessionValue/) })
    expect(ran).not.toHaveBeenCalled()
  })

  test('a full session takes no more, keeps what it has, and has room again when a value shrinks', async () => {
    const tab = await open({ sessionSize: 10_000 })
    const write = async (post, length) => (
      await tab.set({ post }),
      (await tab.set({ draft: 'x'.repeat(length) })).code
    )
    expect([await write(1, 4000), await write(1, 4001), await write(2, 4000)]).toEqual(
      times(3, () => undefined),
    )
    expect(await write(3, 4000)).toBe('limit.sessionSize')
    await tab.set({ post: 1 })
    expect(tab.state.draft).toHaveLength(4001)
    expect([await write(1, 1), await write(3, 4000)]).toEqual([undefined, undefined])
  })
})

describe('temporary files', () => {
  const png = (extra = 0) => new File([PNG, 'x'.repeat(extra)], 'a.png')
  class Album extends Component {
    @Upload() photos = []
    @State() kept = []
    @Action() keep() {
      this.kept = this.photos
    }
    @Action() export(length) {
      this.download('x'.repeat(length), 'a.txt')
    }
    render = () => html`<p></p>`
  }
  function form(fields = {}) {
    const body = new FormData()
    for (const field of Object.entries(fields)) body.append(...field)
    for (const name of ['a', 'b[]', 'b[]']) body.append(name, png(70_000))
    return body
  }

  test.for([
    ['ignores them', 0, () => {}],
    ['only names `files`', 0, ({ files }) => files],
    ['takes one', 1, ({ files }) => files.a],
    ['takes all', 3, ({ files }) => ({ ...files })],
    ['answers 401', 0, ({ files }) => files.a && new Response(null, { status: 401 })],
    ['throws', 0, ({ files }) => files.a && Promise.reject(new Error('No.'))],
  ])('a route that %s leaves %i', async ([, left, handler]) => {
    const storage = memoryStorage()
    const { livue } = await mount(Album, { files: { storage } })
    const posted = new Request('http://app.test/', { method: 'POST', body: form() })
    await (await livue.handle(posted, handler)).text()
    expect(storage.files.size).toBe(left)
  })

  test('a route keeps the files that it lists, but none of a replay or of a refused form', async () => {
    const storage = memoryStorage()
    const { livue } = await mount(Album, { files: { storage } })
    const headers = { 'Idempotency-Key': randomUUID() }
    const forms = [form(), form(), form({ 'y[__proto__]': '' })]
    for (const body of forms) {
      const posted = new Request('http://app.test/', { method: 'POST', body, headers })
      await (await livue.handle(posted, () => {}, { files: { a: {}, b: {} } })).text()
      expect(storage.files.size).toBe(3)
    }
  })

  test('a reference counts once, however it is spelled, and a list holds at most uploadCount', async () => {
    const tab = await mount(Album, { files: { storage: memoryStorage() }, limits: { uploadCount: 2 } })
    const [first, second] = (await upload(tab, 'photos', [png(), png()])).value
    const [third] = (await upload(tab, 'photos', [png()])).value
    await tab.set({ photos: times(200, (index) => ({ ref: first.ref + '='.repeat(index) })) })
    expect(tab.state.photos).toHaveLength(1)
    await tab.set({ photos: [first, second, third] })
    expect([tab.state.photos.length, tab.memo.errors.photos]).toEqual([
      2,
      [expect.stringContaining('2 files')],
    ])
    await tab.call('keep')
    expect(await tab.set({ kept: [first, first] })).toMatchObject({ code: 'request.upload' })
  })

  test('uploads stop at the quota of each client, and the refused one is not stored', async () => {
    const storage = memoryStorage()
    const options = { files: { storage }, limits: { uploadQuota: 25_000 } }
    const tab = await mount(Album, { ...options, clientAddress: (sent) => sent.headers.get('from') })
    const send = (from) => upload(Object.assign(tab, { headers: { from } }), 'photos', [png(10_000)])
    expect([(await send('a')).status, (await send('a')).status]).toEqual([200, 200])
    expect((await send('a')).answer).toMatchObject({
      status: 429,
      code: 'limit.uploadQuota',
      retryAfter: expect.any(Number),
    })
    expect(storage.files.size).toBe(2)
    expect((await send('b')).status).toBe(200)
  })

  test('downloads stop at their quota, with no advice to retry', async () => {
    const storage = memoryStorage()
    const tab = await mount(Album, { files: { storage }, limits: { downloadQuota: 15_000 } })
    expect(await tab.call('export', 10_000)).toHaveProperty('download')
    const reply = await tab.call('export', 10_000)
    expect([reply.code, reply.retryAfter, storage.files.size]).toEqual(['limit.downloadQuota', undefined, 1])
  })
})

describe('the deadline', () => {
  const limits = { actionSeconds: 100 }
  const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000))
  function fakeTimers() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] })
    onTestFinished(() => void vi.useRealTimers())
  }
  /** Lets time pass until the work ends. */
  async function waitOut(work) {
    let isDone = false
    void work.finally(() => (isDone = true))
    for (let second = 0; !isDone && second < 1000; second += 10) await vi.advanceTimersByTimeAsync(10_000)
    return work
  }
  const after = vi.fn()
  class Slow extends Component {
    @Action() hang() {
      return never()
    }
    @Action() late() {
      return pause(150)
    }
    @Action() after() {
      after()
    }
    @Action() async talk() {
      for (const _ of times(5, Number)) await pause(60).then(() => this.stream('log', '.'))
      return 'done'
    }
    render = () => html`<p></p>`
  }

  test('ends an action that never does: onError hears, its claim is let go, and a retry is told', async () => {
    fakeTimers()
    const tab = await mount(Slow, { limits, headers: { 'Idempotency-Key': randomUUID() } })
    const expected = {
      status: 504,
      code: 'limit.actionSeconds',
      error: expect.stringContaining('may or may not'),
    }
    expect(await waitOut(tab.call('hang'))).toMatchObject(expected)
    expect(await tab.call('hang')).toMatchObject(expected)
    expect(tab.errors).toHaveLength(1)
    // Long enough for the store to free its entries. A claim that was still being renewed would keep a timer.
    await vi.advanceTimersByTimeAsync(3_600_000)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('makes no later call once it has passed', async () => {
    fakeTimers()
    const tab = await mount(Slow, { limits })
    await waitOut(tab.send({ calls: [call('late'), call('after')] }))
    await vi.advanceTimersByTimeAsync(100_000)
    expect(after).not.toHaveBeenCalled()
  })

  test('spares an action that keeps streaming', async () => {
    fakeTimers()
    const { livue, snapshot } = await mount(Slow, { limits })
    const text = post(livue, { snapshot, calls: [call('talk')] }, {}, 'stream').then((sent) => sent.text())
    expect(await waitOut(text)).toContain('"jsonResult":"done"')
  })

  test.for([
    ['is stuck', never, ['limit.actionSeconds']],
    ['watches its signal', ({ signal }) => signal && pause(300), []],
  ])('a route that %s', async ([, handler, codes]) => {
    fakeTimers()
    const { events, errors } = route(handler, { limits })
    await waitOut(events())
    expect(errors.map(({ code }) => code)).toEqual(codes)
  })
})

describe('adapters', () => {
  class Limited extends Component {
    @RateLimit({ max: 1, seconds: 60 }) send() {}
    render = () => html`<p></p>`
  }
  async function portOf(server) {
    await once(server, 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    return server.address().port
  }
  function nodeServer(livue) {
    const middleware = livueMiddleware(livue)
    const routes = {
      '/': (res) => res.livue.page(Limited),
      '/route': (res) => res.livue.handle(() => {}),
      '/string': async (res) => res.end(await res.livue.renderToString(Limited)),
    }
    return createServer((req, res) => middleware(req, res, () => routes[req.url](res))).listen(0, '127.0.0.1')
  }
  const honoServer = (livue) =>
    serve({
      fetch: new Hono().use(honoMiddleware(livue)).fetch,
      port: 0,
      hostname: '127.0.0.1',
      overrideGlobalObjects: false,
    })

  test.for([
    ['/', 405],
    ['/route', 405],
    ['/livue/update', 405],
    ['/string', 200],
  ])('TRACE %s gets %i', async ([path, status]) => {
    const port = await portOf(nodeServer((await mount(Limited)).livue))
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, method: 'TRACE' }).end(),
      'response',
    )
    expect(response.resume().statusCode).toBe(status)
  })

  test.for([nodeServer, honoServer])('give @RateLimit the address of a visitor (%#)', async (start) => {
    const { livue, snapshot } = await mount(Limited)
    const response = await fetch(`http://127.0.0.1:${await portOf(start(livue))}/livue/update`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ updates: times(2, () => ({ snapshot, calls: [call('send')] })) }),
    })
    expect((await response.json()).responses.map(({ status }) => status)).toEqual([undefined, 429])
  })
})
