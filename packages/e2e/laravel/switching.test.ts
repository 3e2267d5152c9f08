import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { html } from 'livue/server'
import { afterAll, beforeAll } from 'vitest'
import { laravel, mounted } from '../plain/laravel.js'
import { expect, test } from '../support/browser.js'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const DIST = 'vendor/livue/livue/dist'
let application

beforeAll(() => {
  application = mkdtempSync(join(tmpdir(), 'livue-laravel-'))
  for (const folder of [DIST, 'node_modules']) mkdirSync(join(application, folder), { recursive: true })
  symlinkSync(root, join(application, 'node_modules/livue'))
  const [, steps] = /## Switching[^]*?```sh\n([^]*?)```/.exec(
    readFileSync(join(root, 'docs/laravel.md'), 'utf8'),
  )
  execFileSync('sh', ['-ec', steps], { cwd: application })
})
afterAll(() => rmSync(application, { recursive: true }))

const IMPORT_MAP = `<script type="importmap">{ "imports": { "vue": "/vue.js", "livue": "/php/livue.js?module" } }</script>`
const LOADER = `<script data-livue-loader>{
  const check = () => window.LiVue?.components?.size > 0 || window.LiVue?._setupCallbacks?.length > 0 ||
    document.head.append(Object.assign(document.createElement('script'), { src: '/php/livue.js?v=1' }))
  document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', check) : check()
}</script>`
const VIEW = `<div><button @click="go()">{{ n }}</button><my-field></my-field><a href="/last" data-livue-navigate>on</a>
  <ul v-sort="'go'"><li v-sort-item="1">row</li></ul></div>`

/** A Laravel application with the prefix `php`: `public` comes first, and then the package's routes. */
async function openApplication(open, head) {
  const scripts = []
  const script = (c, ...path) =>
    c.body(readFileSync(join(...path), 'utf8'), 200, { 'Content-Type': 'text/javascript' })
  const layout = (body) =>
    `<!doctype html><meta name="livue-prefix" content="php"><body>${body}${IMPORT_MAP}${LOADER}${head}`
  const { page } = await open(html``, {
    csp: false,
    path: '/first',
    routes(app, livue) {
      laravel(({ state }) => (state.n++, {})).routes(
        { post: (_, handler) => app.post('/php/update', handler) },
        livue,
      )
      app.get('/vue.js', (c) => script(c, root, 'node_modules/vue/dist/vue.esm-browser.prod.js'))
      app.get('/php/livue.sort.js', (c) => script(c, application, 'public/livue/livue.sort.js'))
      app.get('/php/livue.js', (c) => {
        const file = c.req.query('module') === undefined ? 'livue.js' : 'livue.esm.js'
        scripts.push(file)
        return script(c, application, DIST, file)
      })
      app.get('/first', (c) => c.html(layout(mounted('counter', VIEW, { n: 0 }))))
      app.get('/last', (c) => c.html(layout('<h1>No components</h1>')))
    },
  })
  return { page, scripts }
}

async function useAndLeave(page) {
  await page.click('button:text("0")')
  await expect(page.locator('button')).toHaveText('1')
  // Sorting has loaded.
  await expect(page.locator('li')).toHaveAttribute('tabindex')
  await page.evaluate('window.isFirstDocument = true')
  await page.click('a')
  await expect(page.locator('h1')).toBeVisible()
  await page.goBack()
  await expect(page.locator('button')).toBeVisible()
  expect(await page.evaluate('window.isFirstDocument')).toBe(true)
}

test('the loader adds the standalone script, once', async ({ open }) => {
  const { page, scripts } = await openApplication(open, '')
  await useAndLeave(page)
  expect(scripts).toEqual(['livue.js'])
})

test("the module uses the import map's Vue, and the loader adds nothing", async ({ open }) => {
  const { page, scripts } = await openApplication(
    open,
    `<script type="module">
      import LiVue from 'livue'
      import { inject } from 'vue'
      LiVue.setup((app) => app.component('MyField', { setup: () => ({ livue: inject('livue') }), template: '<b>{{ livue.$name }} {{ livue.state.n }}</b>' }))
    </script>`,
  )
  await expect(page.locator('b')).toHaveText('counter 0')
  await useAndLeave(page)
  expect(scripts).toEqual(['livue.esm.js'])
})

test('a module that only imports the runtime does not get a second one', async ({ open }) => {
  const { page, scripts } = await openApplication(open, `<script type="module">import 'livue'</script>`)
  await useAndLeave(page)
  expect(scripts).toEqual(['livue.esm.js'])
})
