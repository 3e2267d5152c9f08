import type { BrowserContext, Page } from '@playwright/test'
import { expect, whenStarted } from '../support/browser.js'

export const stopsOn = (page: Page) => page.locator('.stops h3')
export const totals = (page: Page) => page.locator('.totals dd')

export async function add(page: Page, city: string) {
  await page.getByLabel(`Add ${city} to the trip`).click()
  await expect(page.getByLabel(`Add ${city} to the trip again`)).toBeAttached()
}

export async function newTrip(tabs: BrowserContext, url: string, ...cities: string[]) {
  const page = await tabs.newPage()
  await page.goto(url)
  const first = page.url()
  await page.getByRole('button', { name: 'New trip' }).click()
  await expect(page).not.toHaveURL(first)
  await expect(page.getByText('No stops yet')).toBeVisible()
  await whenStarted(page)
  for (const city of cities) await add(page, city)
  return { page, stops: stopsOn(page) }
}
