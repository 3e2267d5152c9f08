import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import type { Page } from '@playwright/test'
import { expect, test as base, whenStarted } from '../support/browser.js'
import { createTinyServer } from './tiny-server.js'

const test = base.extend<{ page: Page }>({
  page: async ({ tabs }, use) => {
    const server = createTinyServer(await readFile(new URL('../../core/dist/livue.js', import.meta.url)))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const page = await tabs.newPage()
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    await whenStarted(page)
    await use(page)
    await page.close()
    server.close().closeAllConnections()
  },
})

const notes = `LiVue.getByName('notes')[0]`

test("the tiny server imports only Node's modules", async () => {
  const source = await readFile(new URL('tiny-server.js', import.meta.url), 'utf8')
  expect(source.match(/(?<=from ')[^':]+/g)).toEqual(['node', 'node', 'node'])
})

test('state, errors, a template that comes later, an event and a child all work under a strict policy', async ({
  page,
}) => {
  await page.click('#counter')
  await expect(page.locator('#counter')).toHaveText('1')
  await page.click('text=Add')
  await expect(page.locator('#error')).toHaveText('Write something.')

  await page.fill('#title', '<b>{{ 6*7 }}')
  expect(await page.evaluate(`${notes}.call('add')`)).toBe(101)
  await expect(page.locator('li a').last()).toHaveText('<b>{{ 6*7 }}')
  await expect(page.locator('aside')).toHaveText('Added <b>{{ 6*7 }}')
  await expect(page.locator('#title')).toHaveValue('')
  await expect(page.locator('#error')).toHaveText('')
  await expect(page.locator('#counter')).toHaveText('2')
})

test('a removed row costs one run, and the other rows keep their nodes', async ({ page }) => {
  await page.evaluate(`rows = [...document.querySelectorAll('li')]`)
  for (const id of [55, 15]) {
    const [response] = await Promise.all([
      page.waitForResponse('**/update'),
      page.click(`[href="/notes/${id}"] + button`),
    ])
    const runs: unknown[] = (await response.json()).responses[0].view[2].r
    expect([runs.length, runs.filter((run) => typeof run !== 'string').length]).toEqual([11, 1])
  }
  await expect(page.locator('li')).toHaveCount(98)
  expect(
    await page.evaluate(`rows.filter((row) => !row.isConnected).map((row) => row.firstChild.text)`),
  ).toEqual(['Note 15', 'Note 55'])
})

test('a failure rejects its own call only, and a lost answer is fetched again', async ({ page, logged }) => {
  const both = `Promise.all([${notes}.call('nothing').catch((error) => error.code), LiVue.getByName('counter')[0].call('hear')])`
  expect(await page.evaluate(both)).toEqual(['tiny.refused', 1])
  expect(logged.splice(0)).toEqual([expect.stringContaining('That is not exposed.')])

  await page.route('**/update', (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await page.fill('#title', 'Once')
  expect(await page.evaluate(`${notes}.call('add')`)).toBe(101)
  await expect(page.locator('li')).toHaveCount(101)
  expect(logged.splice(0)).toEqual([expect.stringContaining('ERR_FAILED')])
})

test('a stream, an upload and a download', async ({ page }) => {
  await page.evaluate(`${notes}.stream('spell', '<hr>')`)
  await expect(page.locator('output')).toHaveText('<hr>')

  await page.setInputFiles('[type=file]', {
    name: 'été.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('olá'),
  })
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(`${notes}.call('giveBack')`),
  ])
  expect([download.suggestedFilename(), await text(await download.createReadStream())]).toEqual([
    'été.txt',
    'olá',
  ])
})
