import { Action, Component, Defer, Layout, State, Title, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

const TEXT = '</title></script><img src="x">"'
const layout = (slot, { title = 'Loading' }) =>
  html`<!doctype html><html><head><title>${title} · Mail</title>@livueHead</head><body><h1>Mail</h1>${slot}</body></html>`

@Layout(layout)
@Title((inbox) => `$& Inbox (${inbox.unread})`)
class Inbox extends Component {
  @State() unread = 2
  @Action() read() {
    this.unread--
  }
  head() {
    return { description: TEXT, jsonLd: { name: TEXT } }
  }
  render() {
    return html`<button @click="read()">Read</button>`
  }
}

const asPage = (Class) => ({
  path: '/inbox',
  routes: (app, livue) => app.get('/inbox', (c) => livue.page(c.req.raw, Class)),
})

test('a page has its layout and head, and its title follows the state inside what the layout added', async ({
  open,
}) => {
  const { page } = await open(Inbox, asPage(Inbox))
  await expect(page).toHaveTitle('$& Inbox (2) · Mail')
  await expect(page.locator('head meta[name=description]')).toHaveAttribute('content', TEXT)
  expect(JSON.parse(await page.locator('head [type="application/ld+json"]').textContent())).toEqual({
    name: TEXT,
  })
  await expect(page.locator('img')).toHaveCount(0)
  await page.click('h1 + button')
  await expect(page).toHaveTitle('$& Inbox (1) · Mail')
})

test('a deferred page gets its title once it has loaded', async ({ open }) => {
  @Defer()
  class Late extends Inbox {}
  const { page } = await open(Late, asPage(Late))
  await expect(page).toHaveTitle('$& Inbox (2)')
})
