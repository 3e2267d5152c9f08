// What `livue.js` does with the files that it loads on demand, and without them.
import { readFileSync, readdirSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { html } from 'livue/server'
import { laravel, mounted } from '../plain/laravel.js'
import { expect, test } from '../plain/support.js'

const PART = /\/livue\.[\w-]+\.js\?/
const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')

/** Options for a page whose `go` action counts, and the names of the parts that it asks for. */
function site({ hasParts = true } = {}) {
  const asked: string[] = []
  const options = {
    ...laravel(({ state, method }) => (method && state.saves++, {})),
    before: (page: Page) =>
      page.route(PART, (route) => {
        asked.push(/livue\.([\w-]+)\.js/.exec(route.request().url())![1])
        return hasParts ? route.continue() : route.fulfill({ status: 404 })
      }),
  }
  return { asked, options }
}

const note = (markup: string) =>
  mounted('note', `<div>${markup}<output>{{ saves }}</output></div>`, { text: '', saves: 0 })

test('the manual names every part, and tells Laravel to copy all that it can need', () => {
  const parts = readdirSync(new URL('../../core/dist', import.meta.url))
    .flatMap((file) => /^livue\.([\w-]+)\.js$/.exec(file)?.[1] ?? [])
    .filter((name) => !/^(slim|esm|overlay)$/.test(name))
  const rows = read('docs/plain-html.md').match(/^\| `livue\..*/gm)!
  const namesIn = (lines: string[]) =>
    lines
      .join()
      .match(/(?<=`livue\.)[\w-]+(?=\.js`)/g)!
      .sort()
  expect(namesIn(rows)).toEqual(parts.sort())
  const copied = /for part in (.*); do/.exec(read('docs/laravel.md'))![1].split(' ')
  expect(copied).toEqual(namesIn(rows.filter((row) => !row.includes("LiVue's server"))))
})

test('a form and a notice need no other file', async ({ openPlain, logged }) => {
  const { asked, options } = site({ hasParts: false })
  const { page } = await openPlain(note('<input v-model="text"><button @click="go()">Save</button>'), options)
  await page.fill('input', 'typed')
  await page.click('button')
  await expect(page.locator('output')).toHaveText('1')
  expect(logged).toEqual([])

  await page.route('**/livue/update', (route) => route.fulfill({ status: 500 }))
  await page.click('button')
  await expect(page.locator('[data-livue-notice=failed]')).toBeVisible()
  expect(asked).toEqual([])
  logged.splice(0)
})

test('livue.hasUnsaved and v-confirm-leave load their code', async ({ openPlain }) => {
  const { asked, options } = site()
  const form = `<form v-confirm-leave @submit.prevent="go()"><input v-model.live="text"><button>Save</button></form>`
  const { page, requests } = await openPlain(
    note(`${form}<p>{{ livue.hasUnsaved }}</p><a href="/plain?next" v-navigate>Next</a>`),
    options,
  )
  await page.fill('input', 'typed')
  await expect.poll(() => requests.length).toBe(1)
  await expect(page.locator('p')).toHaveText('true')
  const question = page.waitForEvent('dialog').then((dialog) => dialog.dismiss())
  await page.click('a')
  await question
  await page.click('button')
  await expect(page.locator('p')).toHaveText('false')
  expect(asked).toEqual(['form-aids', 'live-writes'])
})

test('a first live edit that is made offline is sent when the connection is back', async ({
  openPlain,
  logged,
}) => {
  const { page, requests } = await openPlain(
    note('<input v-model.live="text">'),
    laravel(() => ({})),
  )
  await expect(page.locator('output')).toHaveText('0')
  await page.context().setOffline(true)
  await page.fill('input', 'typed offline')
  await expect(page.locator('[data-livue-notice]')).toBeVisible()
  const asked = page.waitForEvent('dialog')
  await page.evaluate('void setTimeout(() => location.reload())')
  await (await asked).dismiss()
  await page.context().setOffline(false)
  await expect.poll(() => requests.at(-1)?.updates[0].diffs).toEqual({ text: 'typed offline' })
  await expect(page.locator('[data-livue-notice]')).toHaveCount(0)
  logged.splice(0)
})

test('a missing file is named once, and the page goes on with no notice', async ({ openPlain, logged }) => {
  const { asked, options } = site({ hasParts: false })
  const { page, requests } = await openPlain(
    note('<input v-model.live="text"><p><b>one</b><i>two</i></p><button @click="go()">Save</button>'),
    options,
  )
  await expect(page.locator('output')).toHaveText('0')
  for (const [index, tag] of ['b', 'i'].entries()) {
    await page.evaluate(`document.querySelector('p ${tag}').remove()`)
    await page.fill('input', tag)
    await expect.poll(() => requests.at(-1)?.updates[0].diffs).toEqual({ text: tag })
    await page.click('button')
    await expect(page.locator('output')).toHaveText(`${index + 1}`)
  }
  expect(asked.sort()).toEqual(['live-writes', 'repairer'])
  const messages = logged.splice(0).join()
  for (const name of asked) expect(messages).toContain(`Copy livue.${name}.js from the livue package`)
  await expect(page.locator('[data-livue-notice]')).toHaveCount(0)
})

test('without its file, a failed live edit guards the page only until it is sent', async ({
  openPlain,
  logged,
}) => {
  const { page } = await openPlain(
    note('<input v-model.live="text"><button @click="go()">Save</button>'),
    site({ hasParts: false }).options,
  )
  const isGuarded = () => page.evaluate(`!dispatchEvent(new Event('beforeunload', { cancelable: true }))`)
  await expect(page.locator('output')).toHaveText('0')
  await page.route('**/livue/update', (route) => route.fulfill({ status: 500 }), { times: 1 })
  await page.fill('input', 'typed')
  await expect.poll(isGuarded).toBe(true)
  await page.click('button')
  await expect(page.locator('output')).toHaveText('1')
  await expect.poll(isGuarded).toBe(false)
  logged.splice(0)
})

test('a part of another version is passed over for the one under the endpoint', async ({ open }) => {
  const script = (text: string) => new Response(text, { headers: { 'Content-Type': 'text/javascript' } })
  const older = read('packages/core/dist/livue.sort.js').replace(/\.v\w+=/, '.v0=')
  const { page } = await open(html``, {
    csp: false,
    path: '/page',
    routes(app) {
      const list = note(`<ul v-sort="'move'"><li v-sort-item="1">row</li></ul>`)
      app.get('/page', (c) => c.html(`<!doctype html><script src="/copied/livue.js"></script>${list}`))
      app.get('/copied/livue.js', () => script(read('packages/core/dist/livue.js')))
      app.get('/copied/livue.sort.js', () => script(older))
    },
  })
  await expect(page.locator('li')).toHaveAttribute('tabindex')
  await expect(page.locator('script[src*="livue.sort.js"]')).toHaveCount(2)
})
