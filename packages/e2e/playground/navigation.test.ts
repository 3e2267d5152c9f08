import { expect, test, whenStarted } from '../support/browser.js'
import { usePlayground } from './process.js'

const playground = usePlayground()

test('the layout moves between pages in one document, and its demos work on arrival', async ({ tabs }) => {
  const page = await tabs.newPage()
  await page.goto(playground.url)
  await whenStarted(page)
  await page.evaluate('window.isFirstDocument = true')
  const visit = async (name: string | RegExp, title: string) => {
    await page.getByRole('link', { name }).click()
    await expect(page.locator('[data-livue-announcer]')).toContainText(title)
  }
  await visit('Gallery', 'Gallery')
  await visit(/^Navigation/, 'Navigation')
  await page.getByLabel('A note that stays').fill('tea')
  await page.getByLabel('Your name').fill('Ada')
  await expect(page.locator('.live')).toContainText('for Ada in spring')
  await page.getByRole('link', { name: 'winter' }).click()
  await expect(page.getByRole('link', { name: 'winter' })).toHaveAttribute('aria-current', 'page')
  await expect(page.locator('.live')).toContainText('for Ada in winter')
  await expect(page.getByLabel('A note that stays')).toHaveValue('tea')

  await visit('Polling', 'Polling')
  await page.getByRole('button', { name: 'Make tea' }).click()
  await expect(page.locator('.live')).toContainText(/counts [1-7] of/)
  await visit('Loading and confirming', 'Loading')
  await page.getByRole('button', { name: 'Send' }).click()
  await expect(page.locator('.live strong')).toHaveText('1')
  expect(await page.evaluate('window.isFirstDocument')).toBe(true)
})
