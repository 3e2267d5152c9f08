import { readdirSync } from 'node:fs'
import { expect, test, whenStarted } from '../support/browser.js'
import { barriersOn, usePlayground } from './process.js'

const playground = usePlayground()
const slugs = readdirSync(new URL('../../../playground/gallery/demos', import.meta.url)).flatMap(
  (file) => /^(.+)\.ts$/.exec(file)?.[1] ?? [],
)

test('the index links to every demo', async ({ tabs }) => {
  const page = await tabs.newPage()
  await page.goto(`${playground.url}/gallery`)
  await expect(page.locator('.cards a')).toHaveCount(slugs.length)
  expect(await barriersOn(page)).toEqual([])
})

test.for(slugs)(
  '%s starts beside its source, with no error and no serious barrier',
  async (slug, { tabs }) => {
    const page = await tabs.newPage()
    await page.goto(`${playground.url}/gallery/${slug}`)
    await whenStarted(page)
    await expect(page.locator('pre.source')).toContainText('satisfies Demo')
    await expect(page.locator('.live')).toContainText(/\w/)
    await expect(page.locator('[data-livue-error]')).toHaveCount(0)
    expect(await barriersOn(page)).toEqual([])
  },
)
