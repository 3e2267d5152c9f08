import type { Hono } from 'hono'
import { html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

const VIEW = `<p v-init="'ready'" v-poll.20ms="'tick'" v-poll-stop="log.includes('tick')">{{ log.join(' ') }}</p>
  <button v-click="add(1, 2)" v-loading.attr="'disabled'">add</button> <i v-loading="'add'">adding</i>
  <button v-click:leave>leave</button> <a href="/two" v-navigate v-current="'on'">two</a>`

const snapshotOf = (id: string, log: string[]) =>
  JSON.stringify({
    state: { log },
    memo: { id, name: 'log', methods: ['add', 'leave', 'ready', 'tick'] },
  })

/** A server that speaks the Laravel package's protocol, and knows nothing of ours. */
function routes(app: Hono) {
  app.get('/:name{one|two}', (c) => {
    const name = c.req.param('name')
    const snapshot = snapshotOf(name, [name])
    return c.html(`<!doctype html><title>${name}</title><body>
      <div v-cloak data-livue-id="${name}" data-livue-snapshot='${snapshot}'>${VIEW}</div>
      <script data-livue-config>window.LiVueConfig = { maxCacheSize: 3 }; window.LiVueData = '${name}'</script>
      <script data-livue-loader>document.head.append(Object.assign(document.createElement('script'), { src: '/livue/livue.js?v=1' }))</script>`)
  })
  app.post('/livue/update', async (c) => {
    const { updates } = await c.req.json<{
      updates: { snapshot: string; calls: { method: string; params: [] }[] }[]
    }>()
    const responses = updates.map(({ snapshot, calls }) => {
      const { state, memo } = JSON.parse(snapshot)
      const log = [...state.log, ...calls.map(({ method, params }) => method + params.join(''))]
      const redirect = log.at(-1) === 'leave' ? { url: '/one', navigate: true } : undefined
      return { snapshot: snapshotOf(memo.id, log), redirect }
    })
    return c.json({ responses })
  })
}

test("the directives, visits and redirects work with another server's components", async ({ open }) => {
  const { page } = await open(html``, { path: '/one', csp: false, routes })
  await expect(page.locator('p')).toHaveText('one ready tick')
  const updates = await gate(page)
  await page.getByText('add', { exact: true }).click()
  await expect(page.getByText('adding')).toBeVisible()
  await expect(page.getByText('add', { exact: true })).toBeDisabled()
  updates.open()
  await expect(page.locator('p')).toHaveText('one ready tick add12')
  await expect(page.getByText('adding')).toBeHidden()

  await page.evaluate('window.isFirstDocument = true')
  await page.getByRole('link').click()
  await expect(page.locator('p')).toHaveText('two ready tick')
  await expect(page.getByRole('link')).toHaveClass('on')
  await page.getByText('leave').click()
  await expect(page.locator('p')).toHaveText('one ready tick')
  expect(await page.evaluate('LiVueData')).toBe('one')
  expect(await page.evaluate('[isFirstDocument, LiVue.getNavigationConfig().maxCacheSize]')).toEqual([
    true,
    3,
  ])
})
