import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { expect, test } from 'vitest'
import { Action, Component, Session, State, html } from '../index.js'
import { server, snapshotsIn } from '../test-support/client.js'
import { honoContext, livueMiddleware } from './hono.js'

class Greeting extends Component {
  @State() count = 0
  @Action() add() {
    this.count++
  }
  render() {
    return html`<button @click="add()">${this.context.user} ${this.count}</button>`
  }
}

function site(options = {}) {
  const { livue, errors } = server({
    components: { greeting: Greeting },
    context: (request) => ({ user: honoContext(request).get('user') }),
    identity: (request) => honoContext(request).get('user'),
    ...options,
  })
  const app = new Hono()
  app.use(async (c, next) => {
    c.set('user', c.req.header('x-user') ?? 'ada')
    setCookie(c, 'seen', '1')
    if (c.req.method === 'POST') await c.req.json()
    await next()
  })
  app.use(livueMiddleware(livue))
  app.get('/', (c) => c.var.livue.page(Greeting, { count: 4 }))
  return { app, livue, errors }
}

const add = (app, snapshot, user = 'ada') =>
  app.request('/livue/update', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-user': user },
    body: JSON.stringify({ updates: [{ snapshot, calls: [{ method: 'add' }] }] }),
  })

const runtimeTags = (markup) => markup.match(/<script src="[^"]*livue\.slim\.js"/g) ?? []

test('serves a page and its updates after other middleware has read the body and set a cookie', async () => {
  const { app, errors } = site()
  const page = await app.request('/')
  const markup = await page.text()
  expect(markup).toContain('ada 4')
  expect(runtimeTags(markup)).toHaveLength(1)
  expect(page.headers.getSetCookie()).toEqual(['seen=1; Path=/'])

  const update = await add(app, snapshotsIn(markup)[0])
  expect(JSON.parse((await update.json()).responses[0].snapshot).state).toEqual({ count: 5 })
  expect(update.headers.getSetCookie()).toEqual(['seen=1; Path=/'])
  expect(errors).toEqual([])
})

test("binds a snapshot to the framework's user", async () => {
  const { app } = site()
  const [snapshot] = snapshotsIn(await (await app.request('/')).text())
  const { responses } = await (await add(app, snapshot, 'grace')).json()
  expect(responses[0]).toMatchObject({ status: 403, code: 'snapshot.identity' })
})

test('explains a request that did not pass the middleware', async () => {
  const { livue } = site()
  const response = await livue.page(new Request('http://app.test/'), Greeting)
  expect(await response.text()).toContain('app.use(livueMiddleware(livue))')
})

test("leaves the application's 404 alone", async () => {
  const response = await site().app.request('/nothing')
  expect([response.status, await response.text()]).toEqual([404, '404 Not Found'])
})

test("keeps the route's status, unless the page fails", async () => {
  class Refusing extends Greeting {
    override authorize() {
      return false
    }
  }
  const { app } = site({ components: { greeting: Greeting, refusing: Refusing } })
  app.get('/gone/:kind', (c) => {
    c.status(404)
    return c.var.livue.page(c.req.param('kind') === 'open' ? Greeting : Refusing)
  })
  const gone = await app.request('/gone/open')
  expect([gone.status, gone.headers.getSetCookie()]).toEqual([404, ['seen=1; Path=/']])
  expect(runtimeTags(await gone.text())).toHaveLength(1)
  expect((await app.request('/gone/closed')).status).toBe(403)
})

test("a session leaves the application's no-store on a page", async () => {
  class Private extends Greeting {
    @Session() note = ''
  }
  const { app } = site({ components: { private: Private } })
  app.get('/private', (c) => {
    c.header('cache-control', 'no-store')
    return c.var.livue.page(Private)
  })
  expect((await app.request('/private')).headers.get('cache-control')).toBe('private, no-store')
})

test("adds the runtime once to another engine's page", async () => {
  const { app } = site({ appName: 'Shop' })
  app.get('/other', async (c) => {
    const [one, two] = await Promise.all(
      [1, 2].map((count) => c.var.livue.renderToString(Greeting, { count })),
    )
    return c.html(`<html><head><title>Mine</title></head><body>${one}${two}</body></html>`)
  })
  const markup = await (await app.request('/other')).text()
  expect(snapshotsIn(markup)).toHaveLength(2)
  expect(runtimeTags(markup)).toHaveLength(1)
  expect(markup.match(/<title>/g)).toHaveLength(1)
  expect(markup).toMatch(/livue\.slim\.js"><\/script><\/body><\/html>$/)
})
