import type { BrowserContext } from '@playwright/test'
import { expect, test, whenStarted } from '../support/browser.js'
import { barriersOn, usePlayground } from './process.js'

const playground = usePlayground()

async function newTrip(tabs: BrowserContext, ...cities: string[]) {
  const page = await tabs.newPage()
  await page.goto(playground.url)
  await page.getByRole('button', { name: 'New trip' }).click()
  await expect(page.getByText('No stops yet')).toBeVisible()
  await whenStarted(page)
  const stops = page.locator('.stops h3')
  for (const city of cities) {
    await page.getByRole('button', { name: `Add ${city} to the trip` }).click()
    await expect(stops.last()).toHaveText(city)
  }
  return { page, stops }
}

test('cities are found as the user types, whatever the accents, and sorted by any column', async ({
  tabs,
}) => {
  const { page } = await newTrip(tabs)
  const names = page.locator('tbody th')
  await page.getByLabel('Search cities').pressSequentially('sao paulo braz')
  await expect(names.first()).toHaveText('São Paulo')
  await expect(page).toHaveURL(/q=sao/)

  await page.getByLabel('Search cities').fill('liechtenstein')
  await expect(names.first()).toHaveText('Schaan')
  await page.getByRole('button', { name: 'City', exact: true }).click()
  await expect(names.first()).toHaveText('Balzers')
  await page.getByRole('button', { name: /^City/ }).click()
  await expect(names.first()).toHaveText('Vaduz')

  await page.getByLabel('Search cities').fill('"{{ 6*7 }}" <b>')
  await expect(page.locator('.search .empty')).toContainText('“"{{ 6*7 }}" <b>”')
})

test('stops keep their notes as they move, a toast tells of each, and the trip survives a restart', async ({
  tabs,
}) => {
  const { page, stops } = await newTrip(tabs, 'Istanbul', 'Mumbai', 'Beijing')
  await expect(page.locator('.toasts .toast').last()).toHaveText('Beijing added to the trip')

  await page.getByLabel('Note for Mumbai').fill('Ferry to Elephanta')
  await page.getByLabel('Nights in Mumbai').fill('5')
  await expect(page.locator('.totals dd').nth(1)).toHaveText('9')
  await page.getByLabel('Move Mumbai earlier').click()
  await expect(stops).toHaveText(['Mumbai', 'Istanbul', 'Beijing'])
  await expect(page.locator('.stops li').first().getByLabel('Note for Mumbai')).toHaveValue(
    'Ferry to Elephanta',
  )

  await playground.restart()
  await page.getByLabel('Remove Istanbul').click()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])
  await page.reload()
  await expect(stops).toHaveText(['Mumbai', 'Beijing'])
  await expect(page.getByLabel('Note for Mumbai')).toHaveValue('Ferry to Elephanta')
  await expect(page.getByLabel('Nights in Mumbai')).toHaveValue('5')
})

test('the teleported dialog renames and deletes a trip by keyboard alone', async ({ tabs }) => {
  const { page } = await newTrip(tabs)
  const { keyboard } = page
  const settings = page.getByRole('button', { name: 'Settings' })
  const dialog = page.locator('body > dialog')
  for (let stop = 0; stop < 5; stop++) await keyboard.press('Tab')
  await expect(settings).toBeFocused()

  await keyboard.press('Enter')
  await keyboard.press('ControlOrMeta+a')
  await keyboard.press('Delete')
  await keyboard.press('Enter')
  await expect(dialog.getByRole('alert')).toContainText('required')
  await keyboard.type('Silk Road')
  await keyboard.press('Enter')
  await expect(page.locator('h1')).toHaveText('Silk Road')
  await expect(dialog).toBeHidden()
  await expect(settings).toBeFocused()

  for (const key of ['Enter', 'Tab', 'Enter', 'Enter']) await keyboard.press(key)
  await expect(page.locator('h1')).not.toHaveText('Silk Road')
  await expect(page.getByRole('link', { name: 'Silk Road' })).toHaveCount(0)
})

test('the planner and its dialog have no serious barrier', async ({ tabs }) => {
  const { page } = await newTrip(tabs, 'Istanbul', 'Mumbai')
  await expect(page.locator('.toast')).toHaveCount(0)
  expect(await barriersOn(page)).toEqual([])
  await page.getByRole('button', { name: 'Settings' }).click()
  expect(await barriersOn(page)).toEqual([])
})
