import { html } from 'livue/server'
import { expect } from '../support/browser.js'
import { arrivesAt, follow, frame, held, test } from './site.js'

test('a GET form puts its fields and its button in the address', async ({ site }) => {
  const { page, url, loads } = await site({
    '/a': () =>
      frame(
        'A',
        html`<form action="/c?old=1" x-navigate><input name="action" value="é &"><input name="attributes" value="x">
        <button formaction="/b" name="go" value="1">send</button></form>`,
      ),
  })
  await follow(page, 'send', 'B')
  await expect(page).toHaveURL(`${url}/b?action=%C3%A9+%26&attributes=x&go=1`)
  expect(loads).toEqual(['/a'])
})

test('a POST form is sent once with its files, shows a refusal in place and follows a redirect', async ({
  site,
  logged,
}) => {
  const { release, released } = held()
  const received: string[] = []
  const form = (title: string) =>
    frame(
      title,
      html`<form method="post" action="/save" enctype="multipart/form-data" x-navigate>
      <input name="name"><input type="file" name="photo"><button>save</button></form>`,
    )
  const { page, url, loads } = await site({
    '/a': () => form('A'),
    '/save': async (c, livue) => {
      const { name, photo } = (await c.req.parseBody()) as { name: string; photo: File }
      if (!name) return livue.render(c.req.raw, form('Name missing'), { status: 422 })
      received.push(`${name} ${await photo.text()}`)
      await released
      return c.redirect('/b', 303)
    },
  })
  await follow(page, 'save', 'Name missing')
  expect(logged.splice(0)).toEqual([expect.stringContaining('422')])
  await expect(page).toHaveURL(`${url}/a`)

  await page.locator('[name=name]').fill('Ada')
  await page
    .locator('[name=photo]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('bytes') })
  await page.getByText('save').press('Enter')
  await expect.poll(() => received.length).toBe(1)
  await page.keyboard.press('Enter')
  await expect(page.getByText('save')).toBeFocused()
  release()
  await arrivesAt(page, 'B')
  await expect(page).toHaveURL(`${url}/b`)
  expect([received, loads]).toEqual([['Ada bytes'], ['/a']])
})

test('a POST that fails keeps what was typed, and one that gives a file saves it', async ({
  site,
  logged,
}) => {
  const { page } = await site({
    '/a': () =>
      frame(
        'A',
        html`<form method="post" action="/export" x-navigate><input name="q"><button>send</button></form>`,
      ),
    '/export': async (c) =>
      new Response(await c.req.text(), {
        headers: { 'Content-Disposition': `attachment; filename*=UTF-8''%C3%A9.txt` },
      }),
  })
  await page.locator('input').fill('typed')
  await page.route('**/export', (route) => route.abort(), { times: 1 })
  await page.getByText('send').click()
  await expect.poll(() => logged.join()).toContain('The form got no answer')
  logged.splice(0)
  await expect(page.locator('input')).toHaveValue('typed')
  const download = page.waitForEvent('download')
  await page.getByText('send').click()
  expect((await download).suggestedFilename()).toBe('é.txt')
})

test('a debounced form follows typing, keeps the field as it is and adds one entry', async ({ site }) => {
  const { release, released } = held()
  const { page, asked } = await site(
    {
      '/a': async (c) => {
        const q = c.req.query('q') ?? ''
        if (q === 'ab') await released
        return frame(
          `Results ${q}`,
          html`<form x-navigate.debounce.300ms><input name="q" value="${q}"></form>`,
        )
      },
    },
    { before: (tab) => tab.clock.install() },
  )
  const length = await page.evaluate<number>('history.length')
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.locator('input').pressSequentially('ab')
  await page.clock.runFor(300)
  await expect.poll(() => asked).toEqual(['/a', '/a?q=ab'])
  await page.keyboard.type('c')
  release()
  await expect(page.locator('h1')).toHaveText('Results ab')
  await expect(page.locator('input')).toHaveValue('abc')
  await page.clock.runFor(300)
  await expect(page.locator('h1')).toHaveText('Results abc')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('-')
  await page.clock.runFor(300)
  await expect(page.locator('h1')).toHaveText('Results ab-c')
  await page.keyboard.type('+')
  await expect(page.locator('input')).toHaveValue('ab-+c')
  expect(await page.evaluate('history.length')).toBe(length + 1)
})

test('state that x-sync names goes with the request, and not into the address', async ({ site }) => {
  const { page, url, asked } = await site(
    {
      '/a': () =>
        frame(
          'A',
          html`<p x-data="{ sort: 'name', secret: 1 }" x-sync="sort"><a href="/b" x-navigate>go</a></p>`,
        ),
    },
    { policy: () => undefined },
  )
  await follow(page, 'go', 'B')
  expect(asked).toEqual(['/a', '/b?sort=name'])
  await expect(page).toHaveURL(`${url}/b`)
})
