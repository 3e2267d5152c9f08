import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { livueMiddleware as forHono } from 'livue/hono'
import { livueMiddleware as forNode } from 'livue/node'
import { Action, Component, createLiVue, html } from 'livue/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { SECRET } from '../support/site.js'

class Stamp extends Component {
  mount({ leaves }) {
    if (leaves) this.leave()
  }
  @Action() leave() {
    this.$cookies.set('stamp', 'set')
    this.$flash('Stamped')
    this.redirect('/page')
  }
  render() {
    return html`<p>${this.$cookies.get('stamp')} <i v-for="one in $flash">{{ one.message }}</i></p>`
  }
}

function handler(_, reply) {
  reply.cookies.set('stamp', 'set')
  reply.flash('Stamped').redirect('/page')
}

const hosted = (markup) => `<!doctype html><html><head></head><body>${markup}</body></html>`

const adapters = {
  hono(livue) {
    const app = new Hono()
      .use((c, next) => (setCookie(c, 'own', '1'), next()))
      .use(forHono(livue))
      .get('/page', (c) => c.var.livue.page(Stamp, c.req.query()))
      .get('/hosted', async (c) => c.html(hosted(await c.var.livue.renderToString(Stamp, c.req.query()))))
      .post('/route', (c) => c.var.livue.handle(handler))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  express: (livue) =>
    express()
      .use((_, res, next) => (res.cookie('own', '1'), next()))
      .use(forNode(livue))
      .get('/page', (req, res) => res.livue.page(Stamp, { ...req.query }))
      .get('/hosted', async (req, res) =>
        res.send(hosted(await res.livue.renderToString(Stamp, { ...req.query }))),
      )
      .post('/route', (_, res) => res.livue.handle(handler)),
}

describe.each(Object.keys(adapters))('%s', (name) => {
  async function start() {
    const livue = createLiVue({ secret: SECRET, components: { stamp: Stamp } })
    const server = createServer(adapters[name](livue)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    return (path, init) =>
      fetch(`http://127.0.0.1:${server.address().port}${path}`, { redirect: 'manual', ...init })
  }
  const post = (body) => ({
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  })
  async function callAction(ask) {
    const [, escaped] = /data-livue-snapshot="([^"]*)"/.exec(await (await ask('/page')).text())
    return ask(
      '/livue/update',
      post({ updates: [{ snapshot: escaped.replaceAll('&quot;', '"'), method: 'leave' }] }),
    )
  }

  test.each([
    ['an action', callAction, '/page'],
    ['mount()', (ask) => ask('/page?leaves=1'), '/page'],
    ["mount() in another engine's page", (ask) => ask('/hosted?leaves=1'), '/hosted'],
    ['a route', (ask) => ask('/route', post({})), '/page'],
  ])("%s sets a cookie and a flash, beside the application's cookie", async (_, send, next) => {
    const ask = await start()
    const pairs = (await send(ask)).headers.getSetCookie().map((line) => line.split(';')[0])
    expect(pairs.toSorted()).toEqual([expect.stringMatching(/^livue_flash_/), 'own=1', 'stamp=set'])
    const page = await ask(next, { headers: { cookie: pairs.join('; ') } })
    const markup = await page.text()
    expect(markup).toMatch(/>set .*<i>Stamped<\/i>/)
    expect(markup.match(/data-livue-flash/g)).toHaveLength(1)
    expect(page.headers.getSetCookie()).toContainEqual(expect.stringMatching(/^livue_flash_\w+=; Max-Age=0/))
  })
})
