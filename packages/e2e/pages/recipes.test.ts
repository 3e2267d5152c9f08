import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { livueMiddleware } from 'livue/hono'
import { html } from 'livue/server'
import { onTestFinished } from 'vitest'
import { expect, test, whenStarted } from '../support/browser.js'
import { SECRET } from '../support/site.js'

/** Imports the example that begins `// name` on a page of the manual. */
function recipe(page: string, name: string) {
  const manual = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8')
  const folder = mkdtempSync(fileURLToPath(new URL('.recipe-', import.meta.url)))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, name), manual.split(`\`\`\`ts\n// ${name}\n`)[1]!.split('\n```')[0]!)
  return import(join(folder, name))
}

test('sign-in with roles', async ({ open, logged }) => {
  const { createApp, SignIn, Admin } = await recipe('sign-in.md', 'app.ts')
  const ada = { id: 'ada', role: 'admin' }
  const app = createApp(SECRET, {
    find: async (id) => (id === ada.id ? ada : undefined),
    verify: async (_, password) => (password === 'right' ? ada : undefined),
  })
  const { page } = await open(html``, {
    path: '/admin',
    csp: false,
    routes(routes) {
      routes.use(livueMiddleware(app))
      routes.get('/sign-in', (c) => c.var.livue.page(SignIn))
      routes.get('/admin', (c) => c.var.livue.page(Admin))
    },
  })
  async function signIn(password) {
    await page.getByLabel('Email').fill('ada@example.com')
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Sign in' }).click()
  }
  await signIn('wrong')
  await expect(page.locator('form')).toContainText('is wrong')
  await expect(page.getByLabel('Password')).toBeFocused()
  await signIn('right')
  await expect(page.getByRole('status')).toContainText('Welcome back.')
  await whenStarted(page)
  await page.getByText('Sign out').click()
  await expect(page.getByRole('status')).toContainText('You are signed out.')
  await whenStarted(page)

  ada.role = 'member'
  await signIn('right')
  await expect(page.locator('h1')).toHaveText('This page is for admins.')
  expect(logged.splice(0)).toEqual([expect.stringContaining('403')])
})

test('a form with rows', async ({ open }) => {
  const { Order } = await recipe('validation.md', 'order.ts')
  const { page } = await open(Order)
  await page.getByText('Add a line').click()
  await page.getByText('Add a line').click()
  await page.getByLabel('Item').first().fill('Tea')
  await page.getByLabel('Count').last().fill('0')
  await page.keyboard.press('Tab')
  await expect(page.locator('small')).toHaveText(['', /at least 1/])
  await page.getByText('Remove').first().click()
  await expect(page.locator('small')).toHaveText([/at least 1/])
  await page.getByText('Order', { exact: true }).click()
  await expect(page.getByLabel('Item')).toBeFocused()
  await page.keyboard.type('Jam')
  await page.getByLabel('Count').fill('2')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('status')).toHaveText('Ordered 2 × Jam.')
  await expect(page.locator('small')).toHaveCount(0)
})

test('an endless list queries each page once', async ({ open }) => {
  const { Feed } = await recipe('pagination.md', 'feed.ts')
  const all = Array.from({ length: 50 }, (_, index) => ({ id: 50 - index, title: `Post ${50 - index}` }))
  const cursors = []
  const posts = {
    async before(cursor, limit) {
      cursors.push(cursor)
      return all.filter(({ id }) => id < (cursor ?? Infinity)).slice(0, limit)
    },
  }
  const { page } = await open(html`<style>article{height:100px}</style><livue:feed />`, {
    components: { feed: Feed },
    context: () => ({ posts }),
  })
  await expect(page.locator('article')).toHaveCount(20)
  all.unshift({ id: 51, title: 'A newer post moves no other' })
  for (const count of [40, 50]) {
    await page.locator('article').last().scrollIntoViewIfNeeded()
    await expect(page.locator('article')).toHaveCount(count)
  }
  await expect(page.locator('article')).toHaveText(all.slice(1).map(({ title }) => title))
  await expect(page.getByText('Loading')).toHaveCount(0)
  expect(cursors).toEqual([null, 31, 11])
})
