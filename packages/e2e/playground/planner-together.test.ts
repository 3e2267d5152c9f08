import type { Browser, Page } from '@playwright/test'
import { onTestFinished } from 'vitest'
import { pointIn, whenSortable } from '../sort/board.js'
import { expect, gate, test } from '../support/browser.js'
import { add, newTrip, stopsOn, totals } from './planner.js'
import { usePlayground } from './process.js'

const playground = usePlayground()

const people = (page: Page) => page.getByLabel('People here').getByRole('listitem')

/** Opens a link in a browser with cookies of its own. */
async function join(browser: Browser, link: string, logged: string[]) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 1000 } })
  onTestFinished(() => context.close())
  context.on('weberror', (error) => logged.push(String(error.error())))
  context.on('console', (message) => /error|warning/.test(message.type()) && logged.push(message.text()))
  const page = await context.newPage()
  await page.goto(link)
  await expect(page.locator('.bar .connected')).toBeVisible()
  return page
}

/** Each stop as "name nights note". */
const tripOn = (page: Page) =>
  page.$$eval('.stops > li:not(.removed)', (rows) =>
    rows.map((row) =>
      [row.querySelector('h3')?.textContent, ...[...row.querySelectorAll('input')].map(({ value }) => value)]
        .join(' ')
        .trim(),
    ),
  )

async function setNights(page: Page, city: string, nights: string) {
  await page.getByLabel(`Nights in ${city}`).fill(nights)
  await page.keyboard.press('Enter')
}

test(
  'two people see each other, add, drag and edit at once, and end with the same trip',
  { timeout: 120_000 },
  async ({ browser, tabs, logged }) => {
    const { page: ann } = await newTrip(tabs, playground.url, 'Istanbul', 'Mumbai', 'Beijing')
    await ann.setViewportSize({ width: 1280, height: 1000 })
    await tabs.grantPermissions(['clipboard-read', 'clipboard-write'])
    await ann.getByRole('button', { name: 'Copy link' }).click()
    await expect(ann.getByRole('button', { name: 'Copied' })).toBeVisible()
    const ben = await join(browser, await ann.evaluate(() => navigator.clipboard.readText()), logged)
    const nameOf = async (page: Page) => (await people(page).first().innerText()).replace(' (you)', '')
    await expect(people(ann)).toHaveText([/you/, await nameOf(ben)])
    await expect(people(ben)).toHaveText([/you/, await nameOf(ann)])

    // Ann holds a row while Ben's changes arrive.
    await whenSortable(ann, '.stops')
    const handle = await pointIn(ann, '[aria-label^="Drag Beijing"]')
    await ann.mouse.move(handle.x, handle.y)
    await ann.mouse.down()
    await ann.mouse.move(handle.x + 8, handle.y, { steps: 2 })
    await expect(ann.locator('.livue-sort-ghost')).toHaveCount(1)
    await add(ben, 'Delhi')
    await ben.getByLabel('Note for Beijing').fill('Wall')
    await expect(stopsOn(ann).filter({ hasText: 'Delhi' })).toBeVisible()
    const { x, y } = await pointIn(ann, '.stops > li', 0.2)
    await expect(async () => {
      await ann.mouse.move(x + 1, y)
      await ann.mouse.move(x, y)
      expect(await stopsOn(ann).first().textContent()).toBe('Beijing')
    }).toPass({ timeout: 12_000 })

    // Neither hears of the other's next changes before making their own.
    const gates = [await gate(ann), await gate(ben)]
    await ann.mouse.up()
    await ann.getByLabel('Note for Mumbai').fill('Ferry')
    await ann.getByLabel('Add Moscow').click()
    await setNights(ben, 'Mumbai', '5')
    await ben.getByLabel('Move Delhi earlier').click()
    await ben.getByLabel('Remove Istanbul').click()
    for (const held of gates) held.open()

    // Delhi goes before Beijing, wherever that is by then, so the order depends on whose move came first.
    const stays = ['Beijing 2 Wall', 'Delhi 2', 'Moscow 2', 'Mumbai 5 Ferry']
    const stored = await join(browser, ann.url(), logged)
    await expect.poll(async () => (await tripOn(stored)).toSorted()).toEqual(stays)
    await expect(async () => {
      await stored.reload()
      const trip = await tripOn(stored)
      expect(trip.findIndex((stop) => stop.startsWith('Beijing'))).toBeLessThan(
        trip.indexOf('Mumbai 5 Ferry'),
      )
      expect([await tripOn(ann), await tripOn(ben)]).toEqual([trip, trip])
    }).toPass({ timeout: 12_000 })
    for (const page of [ann, ben])
      await expect(totals(page)).toHaveText(['4', '11', await totals(stored).last().innerText()])

    await expect(ann.getByLabel('Undo removing')).toHaveCount(0)
    await ben.getByLabel('Undo removing Istanbul').click()
    await expect(stopsOn(ann).filter({ hasText: 'Istanbul' })).toBeVisible()
    await Promise.all([ben.close(), stored.close()])
    await expect(people(ann)).toHaveCount(1)
  },
)

test('two edits of one field end alike, and what is being typed is not overwritten', async ({
  browser,
  tabs,
  logged,
}) => {
  const { page: ann } = await newTrip(tabs, playground.url, 'Mumbai')
  const ben = await join(browser, ann.url(), logged)
  await Promise.all([setNights(ann, 'Mumbai', '7'), setNights(ben, 'Mumbai', '9')])
  await expect(async () => {
    const nights = await totals(ann).nth(1).innerText()
    expect(nights).toMatch(/7|9/)
    expect([await tripOn(ann), await tripOn(ben)]).toEqual([[`Mumbai ${nights}`], [`Mumbai ${nights}`]])
  }).toPass({ timeout: 12_000 })

  await ann.getByLabel('Nights in Mumbai').fill('1')
  await setNights(ben, 'Mumbai', '3')
  await ben.getByLabel('Note for Mumbai').fill('Ferry')
  await expect.poll(() => tripOn(ann)).toEqual(['Mumbai 1 Ferry'])
  await ann.keyboard.press('Enter')
  await expect.poll(() => tripOn(ben)).toEqual(['Mumbai 1 Ferry'])
})

test('a new name and a deletion reach the other viewer, whose late rename reports no success', async ({
  browser,
  tabs,
  logged,
}) => {
  const { page: ann } = await newTrip(tabs, playground.url)
  const link = ann.url()
  const ben = await join(browser, link, logged)
  await ann.getByRole('button', { name: 'Settings' }).click()
  await ann.getByLabel('Name').fill('Spice Route')
  await ann.keyboard.press('Enter')
  await expect(ben).toHaveTitle('Spice Route · LiVue')
  await ben.getByRole('button', { name: 'Settings' }).click()
  await expect(ben.getByLabel('Name')).toHaveValue('Spice Route')

  const held = await gate(ben)
  await ben.getByRole('button', { name: 'Save' }).click()
  await held.held()
  ann.once('dialog', (question) => void question.accept())
  await ann.getByRole('button', { name: 'Settings' }).click()
  await ann.getByRole('button', { name: 'Delete trip' }).click()
  await expect(ann).not.toHaveURL(link)
  const reply = ben.waitForResponse('**/livue/update')
  held.open()
  expect(await (await reply).text()).toContain('Someone has deleted this trip')
  await expect(ben.locator('h1')).toContainText('This trip was deleted')
  await expect(ben.locator('dialog')).toHaveCount(0)
  expect((await fetch(link)).status).toBe(404)
})
