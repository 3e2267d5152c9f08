import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import vue from '@vitejs/plugin-vue'
import livue from 'livue/vite'
import { createBuilder, createServer, createServerModuleRunner } from 'vite'
import { onTestFinished } from 'vitest'
import { expect, test, whenStarted } from '../support/browser.js'

const SECRET = 'a secret that stays on the server, always'
const HOSTILE = '</script>"\'`${alert(1)}'
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)']

const FILES = {
  'package.json': '{ "type": "module" }',
  'settings.ts': `import { hostname } from 'node:os'
export interface Settings { count: number }
export const settings = { secret: '${SECRET}', host: hostname() }`,
  'parts/Chart.vue': `<script setup lang="ts">
import { ref } from 'vue'
defineProps<{ points: number[] }>()
const picks = ref(0)
</script>
<template><figure @click="picks++">Sum {{ points.reduce((a, b) => a + b) }}, picked {{ picks }}</figure></template>
<style scoped>figure { color: blue }</style>`,
  'parts/shout.ts': `export const shout = (text: string): string => text.toUpperCase()`,
  'parts/later.ts': `export default 'Came later'`,
  'parts/Needy.ts': `import { h } from 'vue'
const { title } = document
export default () => h('u', 'Browser only' + title)`,
  'parts/report.ts': `import { Action, Component, State, html } from 'livue/server'

export class Report extends Component {
  @State() title = 'sales'
  @State() points = [1, 2]
  @Action() add() { this.points.push(3) }
  render() {
    const text = ${JSON.stringify(HOSTILE)}
    return html\`<article>
      <input placeholder="Settings"> Settings <button @click="add()">Add</button><h2>{{ label }}</h2><q>{{ quoted }}</q><s>{{ later }}</s>
      \${html\`<Chart :points="points" />\`}<Needy /><samp>{{ isSameVue }} {{ mode }}</samp>
    </article>
    <script setup lang="ts">
    import * as Own from 'vue'
    import { parse, string } from 'valibot'
    import { Settings } from '../settings.js'
    import Chart from './Chart.vue'
    import Needy from './Needy.js'
    import { shout } from './shout.js'
    const settings: Settings = { count: \${this.points.length} }
    const label = computed<string>(() => shout(parse(string(), title.value)) + settings.count)
    const quoted = '\${text}' === 'x' ? '' : '[\${text}]'
    const isSameVue = Own.ref === ref
    const mode = import.meta.env.MODE
    const later = ref<string>()
    import('./later.js').then((module) => (later.value = module.default))
    </script>
    <style scoped>h2 { color: red }</style>
    <style>q { color: red }</style>\`
  }
}`,
  'home.ts': `import { Component, State, html } from 'livue/server'

export class Home extends Component {
  @State() isOpen = false
  render() {
    return html\`<nav><a href="/report" v-navigate>Visit</a><button @click="$toggle('isOpen')">{{ verb }}</button>
      \${this.isOpen && html\`<livue:older />\`}</nav>
    <script setup lang="ts">const verb: string = 'Open'</script>\`
  }
}

export class Older extends Component {
  render() {
    return html\`<div><Chart :points="points" /></div>
    @script <script lang="ts">
    import Chart from './parts/Chart.vue'
    const points: number[] = [4, 5]
    return { points }
    </script> @endscript\`
  }
}`,
  'app.ts': `import { Hono } from 'hono'
import { livueMiddleware } from 'livue/hono'
import { createLiVue, html } from 'livue/server'
import { Home, Older } from './home.js'
import { Report } from './parts/report.js'
import { settings } from './settings.js'

const components = { home: Home, older: Older, report: Report }
const livue = createLiVue({ secret: settings.secret, nonce: (request) => (request.url.endsWith('report') ? 'def' : 'abc'), components })

export default new Hono()
  .use(async (c, next) => {
    await next()
    c.header('Content-Security-Policy', "script-src 'nonce-N'; style-src 'self' 'nonce-N'".replaceAll('N', c.req.path === '/report' ? 'def' : 'abc'))
  })
  .use(livueMiddleware(livue))
  .get('/favicon.ico', (c) => c.body(null, 204))
  .get('/', (c) => c.var.livue.render(html\`<livue:home />\`))
  .get('/report', (c) => c.var.livue.render(html\`<livue:report />\`))`,
  'vite.config.js': `import vue from '@vitejs/plugin-vue'
import livue from 'livue/vite'
export default { plugins: [vue(), livue({ server: './app.ts' })] }`,
  'start.js': `import { serve } from '@hono/node-server'
import app from './dist/server/app.js'
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT) }, ({ port }) => console.log(port))`,
}

/** A project of its own, which uses the built package. */
function createProject(files = {}, options = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'livue-blocks-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const installed = (path) => realpathSync(fileURLToPath(new URL(path, import.meta.url)))
  for (const scope of ['@hono', '@vitejs']) mkdirSync(join(root, 'node_modules', scope), { recursive: true })
  for (const name of ['livue', 'vue', 'hono', 'valibot', 'ioredis', '@vitejs/plugin-vue'])
    symlinkSync(installed(`../node_modules/${name}`), join(root, 'node_modules', name))
  symlinkSync(
    installed('../../../node_modules/@hono/node-server'),
    join(root, 'node_modules/@hono/node-server'),
  )
  for (const [name, text] of Object.entries({ ...FILES, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const plugins = [vue(), livue({ server: './app.ts', ...options })]
  return { root, config: { root, configFile: false, logLevel: 'silent', plugins } }
}

async function startDev(files, options, plugins = []) {
  const { root, config } = createProject(files, options)
  config.plugins.push(...plugins)
  const vite = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => vite.close())
  await vite.listen()
  async function edit(name, from, to) {
    const text = readFileSync(join(root, name), 'utf8').replace(from, to)
    let isSeen = false
    vite.watcher.once('change', () => (isSeen = true))
    // The watcher drops a change that comes within moments of the one before.
    await expect.poll(() => isSeen || writeFileSync(join(root, name), text), { intervals: [200] }).toBe(true)
  }
  return { url: vite.resolvedUrls.local[0], vite, edit }
}

const buildProject = async (files, options) =>
  (await createBuilder(createProject(files, options).config)).buildApp()

/** Runs `vite build`, and then the built server. */
async function startBuilt(files, port = '0') {
  const { root } = createProject(files)
  const options = { cwd: root, env: { PATH: process.env.PATH, NODE_ENV: 'production', PORT: port } }
  const vite = fileURLToPath(new URL('../../../node_modules/vite/bin/vite.js', import.meta.url))
  await promisify(execFile)(process.execPath, [vite, 'build'], options)
  const server = spawn(process.execPath, ['start.js'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void server.kill())
  const url = `http://127.0.0.1:${String(await once(server.stdout, 'data')).trim()}/`
  async function deploy(changed) {
    server.kill()
    await once(server, 'exit')
    await startBuilt({ ...files, ...changed }, new URL(url).port)
  }
  return { root, url, deploy }
}

async function expectReport(page, mode) {
  await expect(page.locator('h2')).toHaveText('SALES2')
  await expect(page.locator('h2')).toHaveCSS('color', RED)
  await expect(page.locator('q')).toHaveText(`[${HOSTILE}]`)
  await expect(page.locator('s')).toHaveText('Came later')
  await expect(page.locator('u')).toHaveText('Browser only')
  await expect(page.locator('samp')).toHaveText(`true ${mode}`)
  await page.locator('figure').click()
  await page.getByRole('button').click()
  await expect(page.locator('figure')).toHaveText('Sum 6, picked 1')
  await expect(page.locator('figure')).toHaveCSS('color', BLUE)
}

/** Opens a page with no imports, then a child and a page that have some. */
async function walkThrough(page, url, mode) {
  expect(await (await fetch(`${url}report`)).text()).toMatch(/<figure[^>]*>Sum 3, picked 0</)
  const loaded = []
  page.on('request', (request) => loaded.push(request.url()))
  await page.goto(url)
  await whenStarted(page)
  expect(loaded.filter((address) => /chart|view-[\da-f]{12}|imports\/|valibot|\.css/i.test(address))).toEqual(
    [],
  )
  await page.evaluate(() => (window.isSameDocument = true))
  await page.getByRole('button', { name: 'Open' }).click()
  await expect(page.locator('figure')).toHaveText('Sum 9, picked 0')
  await page.getByRole('link').click()
  await expectReport(page, mode)
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
}

test('in the dev server, imports load with their views and saves update the page in place', async ({
  tabs,
}) => {
  const { url, edit } = await startDev()
  const page = await tabs.newPage()
  await walkThrough(page, url, 'development')
  await page.locator('input').fill('typed')

  await edit('parts/report.ts', /h2 \{ color: red \}(.*)<style>.*<\/style>/s, 'h2 { color: blue }$1')
  await expect(page.locator('h2')).toHaveCSS('color', BLUE)
  await expect(page.locator('q')).not.toHaveCSS('color', RED)
  await edit('parts/Chart.vue', 'Sum', 'Total')
  await expect(page.locator('figure')).toHaveText('Total 6, picked 1')
  await expect(page.locator('input')).toHaveValue('typed')
  await expect(page.locator('input')).toBeFocused()

  await edit('parts/shout.ts', 'toUpperCase()', 'repeat(2)')
  await expect(page.locator('h2')).toHaveText('salessales3')
  await edit(
    'parts/report.ts',
    "import { shout } from './shout.js'",
    "import later2 from './later.js'\nconst shout = () => later2",
  )
  await expect(page.locator('h2')).toHaveText('Came later3')
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
})

test('the first page is not reloaded for packages that Vite bundled in several rounds', async ({ tabs }) => {
  const files = {
    'node_modules/early/index.js': 'export const shared = {}',
    'node_modules/late/index.js': `import { shared } from 'early'\nshared.isLate = true`,
    'client.ts': `import 'early'\nimport './slow.js'`,
    'slow.js': `import 'late'`,
  }
  // The second round moves the code that the two packages share, which changes the first round's files.
  const secondRound = {
    name: 'second-round',
    async load(id) {
      if (id.endsWith('/slow.js')) await this.environment.depsOptimizer.metadata.discovered.early?.processing
    },
  }
  const { url, vite } = await startDev(files, { client: './client.ts' }, [secondRound])
  const page = await tabs.newPage()
  const received = []
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => received.push(JSON.parse(payload).type)),
  )
  await page.goto(url, { waitUntil: 'commit' })
  await expect.poll(() => received).toContain('connected')
  vite.ws.send('last')
  await expect.poll(() => received).toContain('custom')
  expect(received).not.toContain('full-reload')
  await whenStarted(page)

  const reloaded = page.waitForEvent('load')
  vite.environments.client.hot.send({ type: 'full-reload' })
  await reloaded
  await whenStarted(page)
})

test('after vite build, the server serves the chunks, and none holds its code', async ({ tabs }) => {
  const { root, url } = await startBuilt()
  const page = await tabs.newPage()
  await walkThrough(page, url, 'production')
  await page.reload()
  await whenStarted(page)
  await expectReport(page, 'production')

  const folder = join(root, 'dist/client/livue/assets')
  for (const name of readdirSync(folder, { recursive: true }).filter((path) => path.includes('.')))
    expect(readFileSync(join(folder, name), 'utf8')).not.toContain(SECRET)
  expect((await fetch(`${url}livue/assets/..%2F..%2F..%2Fserver/app.js`)).status).toBe(404)
})

test('a project with an entry of its own shares its runtime and Vue with the imports', async ({ tabs }) => {
  const output = `{ entryFileNames: 'main.js', assetFileNames: '[name][extname]' }`
  const { root, url } = await startBuilt({
    'main.ts': `import 'livue'`,
    'vite.config.js': FILES['vite.config.js'].replace(
      / }$/,
      `, build: { rolldownOptions: { input: 'main.ts', output: ${output} } } }`,
    ),
    'app.ts': FILES['app.ts']
      .replace('createLiVue({', 'createLiVue({ customVue: true,')
      .replace('<livue:report />', '<script type="module" src="/main.js" nonce="def"></script>$&'),
    'start.js': `import { serveStatic } from '@hono/node-server/serve-static'
      ${FILES['start.js'].replace('dist/server', 'dist-server').replace('app.fetch', `app.use(serveStatic({ root: 'dist' })).fetch`)}`,
  })
  const page = await tabs.newPage()
  await page.goto(`${url}report`)
  await whenStarted(page)
  await expectReport(page, 'production')
  expect(readdirSync(join(root, 'dist'))).not.toContain('server')
})

const PAGE_FILES = {
  'site.css': 'nav { color: red }',
  'client.ts': `import LiVue from 'livue'
    LiVue.setup((app) => (app.config.globalProperties.$edition = 'First'))`,
  'home.ts': FILES['home.ts'].replace('</nav>', '<b>{{ $edition }}</b><input></nav>'),
  'vite.config.js': FILES['vite.config.js'].replace(
    `app.ts'`,
    `$&, styles: './site.css', client: './client.ts'`,
  ),
}

async function openHome(tabs, url) {
  const page = await tabs.newPage()
  await page.goto(url)
  await whenStarted(page)
  await expect(page.locator('nav')).toHaveCSS('color', RED)
  await expect(page.locator('b')).toHaveText('First')
  await page.locator('input').fill('typed')
  return page
}

test('the dev server gives pages their styles and client module, and updates the styles in place', async ({
  tabs,
}) => {
  const { url, edit } = await startDev(PAGE_FILES, { styles: './site.css', client: './client.ts' })
  const page = await openHome(tabs, url)
  await edit('site.css', 'red', 'blue')
  await expect(page.locator('nav')).toHaveCSS('color', BLUE)
  await expect(page.locator('input')).toHaveValue('typed')
})

test('a tab from before a deploy works on, until it needs a script that does not fit or is gone', async ({
  tabs,
  logged,
}) => {
  const { url, deploy } = await startBuilt({
    ...PAGE_FILES,
    'client.ts': `${PAGE_FILES['client.ts']}\nwindow.loadLater = () => import('./parts/later.js').catch(() => {})`,
  })
  const [opener, importer, visitor] = await Promise.all([1, 2, 3].map(() => openHome(tabs, url)))
  const href = await opener.locator('link[rel=stylesheet]').evaluate((link) => link.href)
  expect(href).toMatch(/\/livue\/assets\/site-[\w-]+\.css$/)
  expect(
    Object.fromEntries((await fetch(href, { headers: { 'accept-encoding': 'br' } })).headers),
  ).toMatchObject({
    'cache-control': 'public, max-age=31536000, immutable',
    'content-encoding': 'br',
  })

  // A bad connection is no deploy.
  await visitor.route('**/later-*.js', (route) => route.abort())
  const asked = visitor.waitForResponse('**/livue/builds/*')
  await visitor.evaluate(() => loadLater())
  expect((await asked).status()).toBe(204)
  await visitor.unrouteAll()

  await deploy({
    'site.css': 'nav, h2 { color: red }',
    'parts/later.ts': `export default 'Came later' + location.hash`,
  })
  await opener.evaluate(() => LiVue.all()[0].$refresh())
  await expect(opener.locator('[data-livue-notice]')).toHaveCount(0)
  await opener.getByRole('button', { name: 'Open' }).click()
  await importer.evaluate(() => loadLater())
  for (const page of [opener, importer]) {
    await expect(page.locator('[data-livue-notice=expired]')).toBeVisible()
    await expect(page.locator('input')).toHaveValue('typed')
  }
  await expect(visitor.locator('[data-livue-notice]')).toHaveCount(0)
  await visitor.getByRole('link').click()
  await expectReport(visitor, 'production')
  expect(logged.splice(0).filter((line) => !/Failed to (load|fetch)|deploy/.test(line))).toEqual([])
})

test.for([
  [{ styles: './none.css' }, /styles.*none.css, which does not exist/],
  [{ server: undefined, listen: './start.js' }, /needs `server` too/],
  [{ client: './settings.ts' }, /settings.ts imports node:os/],
])('the build refuses bad options: %j', async ([options, message]) => {
  await expect(buildProject({}, options)).rejects.toThrow(message)
})

test('under Vitest, testComponent renders a typed view with its imported components', async () => {
  const { root, config } = createProject({
    'check.ts': `import { testComponent } from 'livue/testing'
      import { Older } from './home.js'
      export default (await testComponent(Older)).html()`,
    'home.ts': FILES['home.ts'].replace(':points="points"', ':points="[6, 7]"'),
  })
  const vite = await createServer({
    ...config,
    mode: 'test',
    plugins: [vue(), livue()],
    server: { ws: false, middlewareMode: true },
  })
  onTestFinished(() => vite.close())
  const runner = createServerModuleRunner(vite.environments.ssr, { hmr: false, sourcemapInterceptor: false })
  expect((await runner.import(join(root, 'check.ts'))).default).toBe(
    '<div><figure>Sum 13, picked 0</figure></div>',
  )
})

const shoutWith = (code) => ({ 'parts/shout.ts': `${code}\nexport const shout = () => leaked` })

const withPackage = (code, manifest = {}) => ({
  ...shoutWith(`import leaked from 'driver'`),
  'parts/node_modules/driver/package.json': JSON.stringify({ name: 'driver', main: 'index.js', ...manifest }),
  'parts/node_modules/driver/index.js': code,
})

test("the build takes a package that does without Node's modules in a browser", async () => {
  const code = `module.exports = typeof window === 'object' ? 'browser' : [require('net'), require('fs')]`
  await expect(buildProject(withPackage(code, { browser: { net: false } }))).resolves.toBeUndefined()
})

test.for([
  [
    shoutWith(`import { settings as leaked } from '../settings.js'`),
    /report.ts → parts.shout.ts → settings.ts imports node:os/,
  ],
  [shoutWith(`import { Home as leaked } from '../home.js'`), /home.ts imports livue\/server/],
  [
    {
      'home.ts': FILES['home.ts']
        .replace('./parts/Chart.vue', './home.js')
        .replace('import Chart', 'import { Home as Chart }'),
    },
    /: home.ts imports livue\/server/,
  ],
  [shoutWith(`import leaked from '../home.ts?raw'`), /home.ts imports livue\/server/],
  [shoutWith(`const leaked = process.env.KEY ?? 'default'`), /shout.ts reads process.env/],
  [
    { ...shoutWith(`import leaked from './keys.server.js'`), 'parts/keys.server.ts': 'export default 1' },
    /keys.server.ts has ".server"/,
  ],
  [
    withPackage(`export { connect as default } from 'node:net'`),
    /shout.ts → \S*node_modules.driver.index.js imports node:net/,
  ],
  [
    {
      ...withPackage(`export { default } from 'wire'`),
      'parts/node_modules/wire/index.js': `module.exports = require('tls').connect`,
    },
    /driver.index.js → \S*wire.index.js imports tls/,
  ],
  [shoutWith(`import leaked from 'ioredis'`), /shout.ts → \S*ioredis.* imports (node:)?(net|tls|dns)/],
  [
    { 'home.ts': FILES['home.ts'].replace('./parts/Chart.vue', './parts/${1}.vue') },
    /cannot choose what is imported\.[^]*home.ts:16/,
  ],
  [{ 'home.ts': FILES['home.ts'].replace('./parts/Chart.vue', './None.vue') }, /None.vue/],
  [
    { 'home.ts': FILES['home.ts'].replace('<Chart', '<dialog').replace('import Chart', 'import Dialog') },
    /Prettier writes <Dialog>/,
  ],
])('the build refuses a bad import: %#', async ([files, message]) => {
  await expect(buildProject(files)).rejects.toThrow(message)
})

test('the dev server refuses server code too', async ({ tabs, logged }) => {
  const { url } = await startDev(shoutWith(`import { settings as leaked } from '../settings.js'`))
  const page = await tabs.newPage()
  const refused = page.waitForResponse('**/settings.ts')
  await page.goto(`${url}report`)
  const response = await refused
  expect(response.status()).toBe(500)
  await expect(page.locator('vite-error-overlay')).toContainText('settings.ts imports node:os')
  expect(await (await fetch(response.url())).text()).not.toContain(SECRET)
  await page.close()
  logged.splice(0)
})

test('an imported asynchronous component with the name of an element is painted, and keeps its element', async ({
  tabs,
}) => {
  const { url } = await startBuilt({
    'parts/lazy.ts': `import { defineAsyncComponent } from 'vue'
export const Figure = defineAsyncComponent(() => import('./Chart.vue'))`,
    'parts/report.ts': `import { Component, html } from 'livue/server'
export class Report extends Component {
  render() {
    return html\`<article><figure is="vue:Figure" :points="[1, 2]"></figure></article>
    <script setup>import { Figure } from './lazy.js'</script>\`
  }
}`,
  })
  const page = await tabs.newPage()
  await page.addInitScript(
    `addEventListener('livue:init', () => (window.served = document.querySelector('figure')))`,
  )
  await page.goto(`${url}report`)
  await whenStarted(page)
  await page.click('figure')
  await expect(page.locator('figure')).toHaveText('Sum 3, picked 1')
  expect(await page.evaluate('served.isConnected')).toBe(true)
})
