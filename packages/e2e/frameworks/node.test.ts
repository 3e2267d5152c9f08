import { once } from 'node:events'
import { createServer } from 'node:http'
import compression from 'compression'
import connect from 'connect'
import express from 'express'
import Fastify from 'fastify'
import { livueMiddleware, nodeRequest, toRequest } from 'livue/node'
import { Action, Component, Live, Session, State, Upload, createLiVue, html } from 'livue/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { snapshotsIn } from '../../server/src/test-support/client.js'
import { expect as see, test as browserTest, whenStarted } from '../support/browser.js'
import { SECRET } from '../support/site.js'

let release

class Greeting extends Component {
  @State() count = 0
  @Session() note = ''
  @Upload() file = null
  @Action() add() {
    this.count++
  }
  @Action() async talk() {
    this.stream('out', 'first')
    await new Promise((resolve) => (release = resolve))
  }
  render() {
    return html`<button @click="add()">${this.context.user} ${this.count}</button>`
  }
}

@Live('greetings')
class LiveGreeting extends Greeting {}

const userOf = ({ headers }) => headers['x-user'] ?? 'ada'

async function echo({ state }, reply) {
  reply.state('echo', state)
  if (state.wait) await new Promise((resolve) => (release = resolve))
}

function withMiddleware(app, livue) {
  app.use((req, res, next) => {
    req.user = userOf(req)
    res.setHeader('set-cookie', 'seen=1')
    next()
  })
  app.use(livueMiddleware(livue))
  app.use((req, res, next) => {
    const { pathname } = new URL(req.url, 'http://app.test')
    if (pathname === '/') return res.livue.page(Greeting, { count: 4 })
    if (pathname === '/view') return res.livue.render(html`<h1>Hello</h1><livue:greeting />`)
    if (pathname === '/echo') return res.livue.handle(echo)
    next()
  })
  return app
}

const frameworks = {
  'Express, after its parsers and compression': (livue) =>
    withMiddleware(
      express().use(compression({ threshold: 0, filter: () => true }), express.json(), express.urlencoded()),
      livue,
    ),
  Connect: (livue) => withMiddleware(connect(), livue),
  http(livue) {
    const steps = []
    withMiddleware({ use: (step) => steps.push(step) }, livue)
    const run = (req, res, index) => steps[index](req, res, () => run(req, res, index + 1))
    steps.push((_, res) => res.writeHead(404).end())
    return (req, res) => run(req, res, 0)
  },
  // The recipe of docs/frameworks.md.
  async Fastify(livue) {
    const app = Fastify()
    app.addHook('onRequest', async (request, reply) => {
      request.user = userOf(request)
      reply.header('set-cookie', 'seen=1')
    })
    await app.register(async (scope) => {
      scope.removeAllContentTypeParsers()
      scope.addContentTypeParser('*', (_request, _body, done) => done(null))
      scope.all('/livue/*', (request, reply) => livue.fetch(toRequest(request, reply)))
    })
    app.get('/', (request, reply) => livue.page(toRequest(request, reply), Greeting, { count: 4 }))
    app.get('/view', (request, reply) =>
      livue.render(toRequest(request, reply), html`<h1>Hello</h1><livue:greeting />`),
    )
    app.post('/echo', (request, reply) => livue.handle(toRequest(request, reply), echo))
    await app.ready()
    return (req, res) => app.routing(req, res)
  },
}

async function listen(framework, options = {}) {
  const errors = []
  const livue = createLiVue({
    secret: SECRET,
    components: { greeting: Greeting },
    context: (request) => ({ user: nodeRequest(request).user ?? 'ada' }),
    identity: (request) => nodeRequest(request).user,
    onError: (error) => errors.push(error),
    ...options,
  })
  const server = createServer(await framework(livue)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const get = (path, init) => fetch(url + path, init)
  const post = (path, body, headers) =>
    get(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
  const snapshot = async () => snapshotsIn(await (await get('/')).text())[0]
  return { livue, url, errors, get, post, snapshot }
}

/** Reads until `text` has come, and gives a function that reads the rest. */
async function readUntil(response, text) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  let read = ''
  while (!read.includes(text)) {
    const { value, done } = await reader.read()
    if (done) throw new Error(`The body ended without ${text}: ${read}`)
    read += value
  }
  return async () => {
    for (let part; !(part = await reader.read()).done;) read += part.value
    return read
  }
}

const runtimeTags = (markup) => markup.match(/<script src="[^"]*livue\.slim\.js"/g) ?? []

describe.each(Object.entries(frameworks))('%s', (_, framework) => {
  test('serves pages, and the runtime that they name', async () => {
    const { get } = await listen(framework)
    const page = await (await get('/')).text()
    expect(page).toContain('ada 4')
    expect(runtimeTags(page)).toHaveLength(1)
    expect(await (await get('/view')).text()).toMatch(/<h1>Hello<\/h1>.*ada 0/s)
    const script = await get(/src="([^"]*slim\.js)"/.exec(page)[1])
    expect(await script.text()).toContain('livue:started')
    expect((await get('/nothing')).status).toBe(404)
  })

  test("updates for the framework's user only, and keeps the application's cookie beside ours", async () => {
    const { post, snapshot } = await listen(framework)
    const body = {
      updates: [{ snapshot: await snapshot(), diffs: { note: 'é' }, calls: [{ method: 'add' }] }],
    }
    const response = await post('/livue/update', body)
    expect(JSON.parse((await response.json()).responses[0].snapshot).state).toMatchObject({
      count: 5,
      note: 'é',
    })
    expect(response.headers.getSetCookie()).toEqual(['seen=1', expect.stringMatching(/^livue/)])
    const refused = await (await post('/livue/update', body, { 'x-user': 'grace' })).json()
    expect(refused.responses[0].code).toBe('snapshot.identity')
  })

  test('sends each piece of a stream while the action is still running', async () => {
    const { post, snapshot } = await listen(framework)
    const rest = await readUntil(
      await post('/livue/stream', { snapshot: await snapshot(), method: 'talk' }),
      'first',
    )
    release()
    expect(await rest()).toContain('"snapshot"')
  })

  test('sends a broadcast at once, and frees the stream when its browser leaves', async () => {
    const components = { greeting: LiveGreeting }
    const { livue, get } = await listen(framework, { components, limits: { liveConnections: 1 } })
    const [snapshot] = snapshotsIn(await (await get('/view')).text())
    const body = JSON.stringify({ tokens: [JSON.parse(snapshot).memo.live.topics[0].token] })
    const connect = (signal?: AbortSignal) =>
      get('/livue/live', { method: 'POST', headers: { 'content-type': 'application/json' }, body, signal })
    const leaving = new AbortController()
    const response = await connect(leaving.signal)
    await livue.broadcast('greetings')
    await readUntil(response, '"spread"')
    expect((await connect()).status).toBe(503)
    leaving.abort()
    await expect.poll(async () => (await connect()).status, { timeout: 10_000 }).toBe(200)
  })

  test("sends a route's events while its handler is still running", async () => {
    const { post, errors } = await listen(framework)
    const rest = await readUntil(await post('/echo', { wait: true }), '"wait":true')
    release()
    await rest()
    expect(errors).toEqual([])
  })

  test('takes an upload', async () => {
    const { get, snapshot } = await listen(framework)
    const body = new FormData()
    body.set('component', 'greeting')
    body.set('property', 'file')
    body.set('checksum', JSON.parse(await snapshot()).memo.uploads.file.token)
    body.set('file', new File(['x'.repeat(300_000)], 'notes.txt'))
    expect(await (await get('/livue/upload', { method: 'POST', body })).json()).toMatchObject({
      size: 300_000,
    })
  })

  test('refuses a body over the limit with an answer', async () => {
    const { post } = await listen(framework, { limits: { bodySize: 1000 } })
    const response = await post('/livue/update', { updates: [{ snapshot: 'x'.repeat(50_000) }] })
    expect(response.status).toBe(413)
  })
})

describe("after Express's parsers", () => {
  const parsers = {
    'no parser': [],
    simple: [express.json(), express.urlencoded()],
    extended: [express.json(), express.urlencoded({ extended: true })],
  }
  const site = (used) => listen((livue) => express().use(...used, withMiddleware(express(), livue)))

  test.each(Object.entries(parsers))('a form keeps its lists, however short (%s)', async (_, used) => {
    const { get } = await site(used)
    const body = new URLSearchParams(
      'one[]=a&two[]=a&two[]=b&same=a&same=b&in[list][]=a&rows[0][id]=7&text=a',
    )
    expect(await (await get('/echo', { method: 'POST', body })).text()).toContain(
      JSON.stringify({
        one: ['a'],
        two: ['a', 'b'],
        same: ['a', 'b'],
        in: { list: ['a'] },
        rows: [{ id: '7' }],
        text: 'a',
      }),
    )
  })

  test.each(['/livue/update', '/echo'])('a deeply nested body for %s is refused by name', async (path) => {
    const { get } = await site(parsers.simple)
    const body = '['.repeat(40_000) + ']'.repeat(40_000)
    const response = await get(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    })
    expect(await response.json()).toMatchObject({ status: 422, code: 'limit.depth' })
  })
})

describe("another engine's HTML in Express", () => {
  const site = (route, options) =>
    listen(
      (livue) =>
        express()
          .use(compression({ threshold: 0 }), express.urlencoded(), livueMiddleware(livue))
          .all('/', route),
      options,
    )
  const PAGE = '<html><head></head><body><p x-data="{}">é</p></body></html>'

  test.each([
    ['res.send', (res) => res.send(PAGE)],
    [
      'writeHead and end',
      (res) =>
        res
          .writeHead(200, { 'Content-Type': 'text/html', 'Content-Length': Buffer.byteLength(PAGE) })
          .end(PAGE),
    ],
    [
      'one byte at a time',
      (res) => {
        res.type('html')
        for (const byte of Buffer.from(PAGE)) res.write(Buffer.of(byte))
        res.end()
      },
    ],
  ])('gets the runtime once when written with %s', async (_, write) => {
    const { get } = await site((_, res) => write(res))
    for (const encoding of ['gzip', 'identity']) {
      const markup = await (await get('/', { headers: { 'accept-encoding': encoding } })).text()
      expect(runtimeTags(markup)).toHaveLength(1)
      expect(markup).toContain('<p x-data="{}">é</p>')
    }
  })

  test.each([
    ['HTML with no component', 'html', '<html><body>x-data is a word here</body></html>', {}],
    ['text that is not HTML', 'text', PAGE, {}],
    ['a page under customVue', 'html', PAGE, { customVue: true }],
    ['a page under injectAssets: false', 'html', PAGE, { injectAssets: false }],
  ])('leaves %s as it was', async (_, type, body, options) => {
    const { get } = await site((_, res) => res.type(type).send(body), options)
    expect(await (await get('/')).text()).toBe(body)
  })

  test.each(['<a x-navigate href="/">Home</a>', '<form x-confirm="Delete it?"></form>'])(
    'gets the runtime for %s, which needs no region',
    async (markup) => {
      const { get } = await site((_, res) => res.send(`<html><body>${markup}</body></html>`))
      expect(runtimeTags(await (await get('/')).text())).toHaveLength(1)
    },
  )

  test.each([
    ['our page', (res) => res.livue.page(Greeting)],
    ["the engine's", async (res) => res.send(await res.livue.renderToString(Greeting))],
  ])("a session leaves the application's no-store on %s", async (_, answer) => {
    const { get } = await site((_, res) => answer(res.set('cache-control', 'no-store')))
    expect((await get('/')).headers.get('cache-control')).toBe('no-store, private')
  })

  test('says once that compression stands on the wrong side of the middleware', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { get } = await listen((livue) =>
      express()
        .use(livueMiddleware(livue), compression({ threshold: 0 }))
        .get('/', (_, res) => res.livue.page(Greeting))
        .get('/engine', async (_, res) => res.send(await res.livue.renderToString(Greeting))),
    )
    await get('/')
    expect(warn).not.toHaveBeenCalled()
    await Promise.all([get('/engine'), get('/engine')])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('before livueMiddleware')]])
  })

  test('streams a page, and adds the runtime after it', async () => {
    const { get } = await site((_, res) => {
      res.type('html').write('<html><body><p x-data>early</p>')
      res.flush()
      release = () => res.end('</body></html>')
    })
    const rest = await readUntil(await get('/'), 'early')
    release()
    expect(runtimeTags(await rest())).toHaveLength(1)
  })

  test("keeps the route's status, and gives a handler a form that was already parsed", async () => {
    const { get } = await site((req, res) =>
      req.method === 'GET' ? res.status(404).livue.page(Greeting) : res.livue.handle(echo),
    )
    expect((await get('/')).status).toBe(404)
    const answer = await get('/', { method: 'POST', body: new URLSearchParams({ name: 'a&b' }) })
    expect(await answer.text()).toContain('"name":"a&b"')
  })

  browserTest('starts the components that were rendered to strings', async ({ tabs }) => {
    const { url } = await site(async (_, res) => {
      const [one, two] = [
        await res.livue.renderToString(Greeting, { count: 1 }),
        await res.livue.renderToString(Greeting, { count: 7 }),
      ]
      res.send(`<!doctype html><head><link rel="icon" href="data:,"></head><body>${one}<hr>${two}</body>`)
    })
    const page = await tabs.newPage()
    await page.goto(url)
    await whenStarted(page)
    await page.getByText('ada 7').click()
    await see(page.getByRole('button')).toHaveText(['ada 1', 'ada 8'])
  })
})
