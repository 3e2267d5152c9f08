import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { livueMiddleware as forHono } from 'livue/hono'
import { livueMiddleware as forNode } from 'livue/node'
import { createLiVue, html, type LiVueServer } from 'livue/server'
import { expect, test, whenStarted } from '../support/browser.js'
import { SECRET } from '../support/site.js'

const THREAD = html`<nav x-navigate><a href="/latest">Latest</a></nav><p id="c9">nine</p>`
const TARGET = '/thread#c9'

const frameworks: Record<string, (livue: LiVueServer) => RequestListener> = {
  Hono: (livue) =>
    getRequestListener(
      new Hono()
        .use(forHono(livue))
        .get('/latest', (c) => (setCookie(c, 'seen', '9'), c.redirect(TARGET)))
        .get('*', (c) => c.var.livue.render(THREAD)).fetch,
      { overrideGlobalObjects: false },
    ),
  Express: (livue) =>
    express()
      .use(forNode(livue))
      .get('/latest', (_, res) => res.cookie('seen', '9').redirect(TARGET))
      .use((_, res) => res.livue.render(THREAD)),
  'plain http': (livue) => (req, res) =>
    forNode(livue)(req, res, () =>
      req.url === '/latest'
        ? res.writeHead(303, { Location: TARGET, 'Set-Cookie': 'seen=9' }).end('Moved')
        : res.livue.render(THREAD),
    ),
}

test.for(Object.keys(frameworks))(
  "a visit keeps the # of %s's own redirect",
  async (name, { tabs, onTestFinished }) => {
    const server = createServer(frameworks[name](createLiVue({ secret: SECRET }))).listen(0, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    const page = await tabs.newPage()
    await page.goto(url)
    await whenStarted(page)
    await page.evaluate(`(window.isFirstDocument = true, LiVue.navigate('/latest'))`)
    await expect(page).toHaveURL(url + TARGET)
    await expect(page.locator(':target')).toHaveText('nine')
    expect(await page.evaluate('[window.isFirstDocument, document.cookie]')).toEqual([true, 'seen=9'])
    const load = await fetch(`${url}/latest`, { redirect: 'manual' })
    expect(load.headers.get('location')).toBe(TARGET)
  },
)
