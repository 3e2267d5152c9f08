import { Component, Url, UsePagination, html } from 'livue/server'
import { barriersOn } from '../playground/process.js'
import { expect, test, whenStarted } from '../support/browser.js'

const WORDS = ['ant', 'bat', 'cat', 'dog', 'eel', 'gnat', 'rat']

class Animals extends UsePagination(Component) {
  @Url({ history: true }) q = ''
  updatedQ() {
    this.resetPage()
  }
  render() {
    const found = this.paginate(
      WORDS.filter((word) => word.includes(this.q)),
      2,
    )
    return html`
      <main>
        <input v-model.live="q" aria-label="Search">
        <p>${found.items.join()}</p>
        <output>{{ pagination.page }}/{{ pagination.lastPage }} of {{ pagination.total }}</output>
        <button @click="pagination.nextPage()" :disabled="!pagination.hasMorePages">More</button>
        ${this.links()}
      </main>`
  }
}

test('links turn the page in place, keep the focus, and Back returns to the search with its page', async ({
  open,
}) => {
  const { page, url } = await open(Animals, { appName: 'Animals' })
  const next = page.getByRole('link', { name: 'Next' })
  await page.evaluate(() => (window.isSameDocument = true))
  await page.click('button')
  await expect(page.locator('output')).toHaveText('2/4 of 7')
  await page.getByRole('link', { name: '3' }).press('Enter')
  await expect(page.locator('[aria-current=page]')).toHaveText('3')
  await expect(page.locator('[aria-current=page]')).toBeFocused()
  await next.press('Enter')
  await expect(page.locator('p')).toHaveText('rat')
  await expect(next).toBeFocused()
  await expect(next).toHaveAttribute('aria-disabled', 'true')
  await expect(page.locator('button')).toBeDisabled()
  expect(await barriersOn(page)).toEqual([])

  await page.fill('input', 'at')
  await expect(page).toHaveURL(`${url}/?q=at`)
  await expect(next).toHaveAttribute('href', /^\?(q=at&page=2|page=2&q=at)$/)
  await page.goBack()
  await expect(page.locator('p')).toHaveText('rat')
  await expect(page).toHaveURL(`${url}/?page=4`)
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
})

test('a page past the end is corrected in the address, and a link opens in a new tab', async ({
  open,
  tabs,
}) => {
  const { page, url, requests } = await open(Animals, { path: '/?page=99' })
  await expect(page).toHaveURL(`${url}/?page=4`)
  const opening = tabs.waitForEvent('page')
  await page.getByRole('link', { name: '2' }).click({ modifiers: ['ControlOrMeta'] })
  const other = await opening
  await whenStarted(other)
  await expect(other.locator('p')).toHaveText('cat,dog')
  expect(requests).toEqual([])
})

test('the links work without the runtime', async ({ open }) => {
  const { page } = await open(Animals, { injectAssets: false, started: false })
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.locator('output')).toHaveText('2/4 of 7')
})
