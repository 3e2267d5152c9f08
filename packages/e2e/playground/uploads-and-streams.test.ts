import { text } from 'node:stream/consumers'
import type { BrowserContext } from '@playwright/test'
import { PNG } from '../../server/src/test-support/files.js'
import { expect, test, whenStarted } from '../support/browser.js'
import { usePlayground } from './process.js'

const playground = usePlayground()

async function openDemo(tabs: BrowserContext, slug: string) {
  const page = await tabs.newPage()
  await page.goto(`${playground.url}/gallery/${slug}`)
  await whenStarted(page)
  return { page, live: page.locator('.live') }
}

test('the album takes a picture and refuses a renamed text file', async ({ tabs }) => {
  const { live } = await openDemo(tabs, 'uploads')
  const files = Object.entries({ 'dot.png': PNG, 'note.png': Buffer.from('text') })
  await live
    .locator('input')
    .setInputFiles(files.map(([name, buffer]) => ({ name, buffer, mimeType: 'image/png' })))
  await expect(live.getByRole('alert')).toContainText('note.png is not what its name says')
  await expect(live.locator('img')).toHaveJSProperty('naturalWidth', 1)
  await live.getByText('Send').click()
  await expect(live).toContainText('dot.png: image/png, SHA-256')
})

test('the exporter saves its rows under the given name', async ({ tabs }) => {
  const { page, live } = await openDemo(tabs, 'downloads')
  await live.getByLabel('Rows').fill('2')
  const [download] = await Promise.all([page.waitForEvent('download'), live.getByRole('button').click()])
  expect([download.suggestedFilename(), await text(await download.createReadStream())]).toEqual([
    'Carrés τετράγωνα.csv',
    'number,square\n1,1\n2,4\n',
  ])
})

test('the echo streams markup as text', async ({ tabs }) => {
  const { live } = await openDemo(tabs, 'streaming')
  await live.getByLabel('Text').fill('one <b>two</b>')
  await live.getByText('Repeat it').click()
  await expect(live.locator('[aria-live]')).toHaveText('one <b>two</b>')
})

test('each wallet keeps its balance through a failure', async ({ tabs, logged }) => {
  const { live } = await openDemo(tabs, 'error-boundary')
  for (const button of (await live.getByText('Pay and fail').all()).toReversed()) await button.click()
  await expect(live.getByRole('alert')).toHaveText([/The bank did not answer/, /Try again/])
  await live.getByText('Try again').click()
  await expect(live.locator('strong')).toHaveText(['€100', '€100'])
  expect(logged.splice(0)).toHaveLength(2)
})
