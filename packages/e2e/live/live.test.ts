import type { BrowserContext, Page } from '@playwright/test'
import { Component, State, html } from 'livue/server'
import { onTestFinished } from 'vitest'
import { expect, gate, test, type OpenOptions } from '../support/browser.js'
import { createBoard } from './board.js'

const whenLive = (page: Page) => expect(page.locator('#status')).toHaveText('live')

async function openTab(context: BrowserContext, url: string, user?: string) {
  if (user) await context.addCookies([{ name: 'user', value: user, url }])
  const page = await context.newPage()
  await page.goto(url)
  await whenLive(page)
  return page
}

const setHidden = (page: Page, value: boolean) =>
  page.evaluate((hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true })
    document.dispatchEvent(new Event('visibilitychange'))
  }, value)

/** Counts the streams that the server has open. */
function countStreams() {
  const streams = { open: 0, total: 0 }
  const routes: OpenOptions['routes'] = (app) =>
    app.use('/livue/live', async (c, next) => {
      streams.open++
      streams.total++
      ;(c.env as { outgoing: NodeJS.EventEmitter }).outgoing.on('close', () => streams.open--)
      await next()
    })
  return { streams, routes }
}

test('a change shows for another viewer in the background, and its sender makes one request', async ({
  open,
  browser,
}) => {
  const { view, options } = createBoard()
  const { page, url, requests } = await open(view, options)
  const other = await browser.newContext()
  onTestFinished(() => other.close())
  const sender = await openTab(other, url)
  const sent: unknown[] = []
  sender.on('request', (request) => request.url().endsWith('/update') && sent.push(request))
  await whenLive(page)
  await page.fill('input', 'unsent')
  const updates = await gate(page)

  await sender.fill('input', 'tea')
  await sender.click('button')
  await updates.held()
  await expect(page.locator('i')).toBeHidden()
  await page.locator('input').pressSequentially('!')
  updates.open()
  for (const tab of [page, sender]) await expect(tab.locator('#notes, #heard')).toHaveText(['tea', 'tea'])
  await expect(page.locator('input')).toHaveValue('unsent!')
  expect(requests).toMatchObject([{ updates: [{ method: null }] }])
  expect(requests[0].updates[0].diffs).toEqual({})

  await page.click('button')
  await expect(sender.locator('#heard')).toHaveText('tea,unsent!')
  expect(sent).toHaveLength(2)
})

test('a live child refreshes by itself, and stops with its component', async ({ open }) => {
  const { data, options } = createBoard()
  const { streams, routes } = countStreams()
  class Host extends Component {
    @State() isShown = true
    render = () =>
      html`<div><button @click="livue.toggle('isShown')">Toggle</button>${this.isShown ? html`<livue:likes />` : ''}</div>`
  }
  const { page, livue } = await open(Host, { ...options, routes })
  data.likes++
  await livue.broadcast('likes')
  await expect(page.locator('#likes')).toHaveText('1')
  await page.click('button')
  await expect.poll(() => streams.open).toBe(0)
  await page.click('button')
  await expect.poll(() => streams.open).toBe(1)
})

test('ten tabs share one stream without Web Locks, and go on when its tab closes', async ({ open, tabs }) => {
  const { data, view, options } = createBoard()
  const { streams, routes } = countStreams()
  await tabs.addInitScript('delete Navigator.prototype.locks; delete Crypto.prototype.randomUUID')
  const { url, livue } = await open(view, { ...options, routes })
  while (tabs.pages().length < 10) await openTab(tabs, url)
  for (const likes of [1, 2, 3]) {
    data.likes = likes
    await livue.broadcast('likes')
    for (const page of tabs.pages()) await expect(page.locator('#likes')).toHaveText(`${likes}`)
    await expect.poll(() => streams.open).toBe(1)
    for (const page of tabs.pages().slice(0, 3)) await page.close()
  }
}, 120_000)

test('a tab takes over from a leader that has stopped answering', async ({ open, tabs }) => {
  const { data, view, options } = createBoard()
  const { page: leader, url, livue } = await open(view, options)
  await whenLive(leader)
  const follower = await openTab(tabs, url)
  const debugging = await tabs.newCDPSession(leader)
  await debugging.send('Debugger.enable')
  await debugging.send('Debugger.pause')
  data.likes++
  await livue.broadcast('likes')
  await expect(follower.locator('#likes')).toHaveText('1', { timeout: 30_000 })
  await debugging.send('Debugger.disable')
  data.likes++
  await livue.broadcast('likes')
  for (const page of [leader, follower]) await expect(page.locator('#likes')).toHaveText('2')
}, 60_000)

test('a hidden tab waits, and catches up when it is shown', async ({ open, tabs }) => {
  const { data, view, options } = createBoard()
  const { page, url, livue, requests } = await open(view, options)
  await whenLive(page)
  await setHidden(page, true)
  const shown = await openTab(tabs, url)
  for (const note of ['a', 'b']) {
    data.notes.push(note)
    await livue.broadcast('board.1', note)
    await expect(shown.locator('#notes')).toHaveText(data.notes.join())
  }
  expect(requests).toEqual([])
  await setHidden(page, false)
  await expect(page.locator('#notes, #heard')).toHaveText(['a,b', 'a,b'])
  expect(requests).toHaveLength(1)
})

test('a viewer catches up with what it missed while its stream was cut', async ({ open, logged }) => {
  const { data, view, options } = createBoard()
  const { page, livue, breakConnections } = await open(view, options)
  await whenLive(page)
  const streams = await gate(page, '**/livue/live')
  breakConnections()
  await expect(page.locator('#status')).toHaveText('away')
  data.notes.push('missed')
  await livue.broadcast('board.1', 'missed')
  streams.open()
  await expect(page.locator('#notes, #heard, #status')).toHaveText(['missed', '', 'live'])
  expect(logged.splice(0).filter((line) => !line.includes('net::'))).toEqual([])
})

test('a topic that is written without pause refreshes meanwhile, at most ten times a second', async ({
  open,
}) => {
  const { data, view, options } = createBoard()
  const { page, livue, requests } = await open(view, options)
  await whenLive(page)
  const start = performance.now()
  const writer = setInterval(() => void (data.likes++, livue.broadcast('likes')), 1)
  onTestFinished(() => clearInterval(writer))
  await expect.poll(() => requests.length).toBeGreaterThan(8)
  clearInterval(writer)
  await expect(page.locator('#likes')).toHaveText(`${data.likes}`)
  expect(requests.length).toBeLessThanOrEqual(1 + (performance.now() - start) / 100)
})

test('grants renew unnoticed, in a hidden tab too', async ({ open }) => {
  const { data, view, options } = createBoard()
  const { streams, routes } = countStreams()
  const { page, livue } = await open(view, { ...options, routes, limits: { grantSeconds: 8 } })
  await whenLive(page)
  await setHidden(page, true)
  await page.evaluate(() => {
    const status = document.querySelector('#status')!
    new MutationObserver(() => console.error(status.textContent)).observe(status, { childList: true })
  })
  const before = streams.total
  await expect.poll(() => streams.total, { timeout: 30_000 }).toBeGreaterThan(before + 1)
  await setHidden(page, false)
  data.likes++
  await livue.broadcast('likes')
  await expect(page.locator('#likes')).toHaveText('1')
}, 60_000)

test('authorize() judges each refresh, and a viewer who is refused leaves', async ({
  open,
  browser,
  logged,
}) => {
  const { data, view, options } = createBoard()
  const { page, url, livue } = await open(view, options)
  const other = await browser.newContext()
  onTestFinished(() => other.close())
  const ann = await openTab(other, url, 'ann')
  await expect(page.locator('#viewers')).toHaveText('ann')
  data.banned = 'ann'
  data.notes.push('private')
  await livue.broadcast('board.1', 'private')
  await expect(page.locator('#notes, #viewers')).toHaveText(['private', ''])
  await expect(ann.locator('#notes, #heard, #status')).toHaveText(['', '', 'away'])
  await expect(ann.locator('[data-livue-notice]')).toHaveCount(0)
  expect(logged).toEqual([])
})

test('presence counts two tabs once, and drops the last as it closes', async ({ open, browser }) => {
  const { view, options } = createBoard()
  const { page, url } = await open(view, options)
  const other = await browser.newContext()
  onTestFinished(() => other.close())
  const [first, second] = [await openTab(other, url, 'ann'), await openTab(other, url)]
  for (const tab of [page, second]) await expect(tab.locator('#viewers')).toHaveText('ann')
  await second.close()
  await expect(first.locator('#viewers, #status')).toHaveText(['ann', 'live'])
  await first.close()
  await expect(page.locator('#viewers')).toHaveText('')
})
