import { Component, Js, Url, UsePagination, html } from 'livue/server'
import { arrivesAt, follow, frame, test } from '../navigation/site.js'
import { expect } from '../support/browser.js'

@Js('/list.js')
class List extends UsePagination(Component) {
  @Url() kind = 'x'
  render() {
    const rows = this.paginate([1, 2, 3], 1)
    return html`<div x-navigate><p>${this.kind}${rows.items}</p>${this.links()}<a href="/a?kind=y">Other kind</a></div>`
  }
}

const pages = {
  '/a': () => frame('A', html`<livue:list />`),
  '/list.js': () =>
    new Response('window.runs = (window.runs ?? 0) + 1', { headers: { 'Content-Type': 'text/javascript' } }),
}

test('visits and turned pages at one path share the history, and @Js runs once', async ({ site }) => {
  const { page, url, asked } = await site(pages, { components: { list: List } })
  async function expectAt(query, text) {
    await expect(page.locator('p')).toHaveText(text)
    await arrivesAt(page, 'A')
    await expect(page).toHaveURL(`${url}/a${query}`)
  }
  await page.getByText('Next').click()
  await expectAt('?page=2', 'x2')
  expect(asked).not.toContain('/a?page=2')
  await page.getByText('Other kind').click()
  await expect(page.locator('p')).toContainText('y')
  const visited = [new URL(page.url()).search, await page.locator('p').textContent()]
  await follow(page, 'To B')

  for (const [steps, query, text] of [
    [-1, ...visited],
    [-1, '?page=2', 'x2'],
    [-1, '', 'x1'],
    [2, ...visited],
    [-2, '', 'x1'],
    [1, '?page=2', 'x2'],
  ]) {
    await page.evaluate((delta) => history.go(delta), steps)
    await expectAt(query, text)
  }
  expect(await page.evaluate(() => window.runs)).toBe(1)
})
