import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Page } from '@playwright/test'
import vue from '@vitejs/plugin-vue'
import { Action, Component, State, component, html, unsafeHtml, type ComponentClass } from 'livue/server'
import livue from 'livue/vite'
import { build } from 'vite'
import { afterAll, beforeAll, vi } from 'vitest'
import { createApp } from 'vue'
import { expect, gate, test, whenStarted } from '../support/browser.js'

const root = fileURLToPath(new URL('painted', import.meta.url))
// Inside the package, so that the server's bundle finds the same Vue as LiVue does.
const outDir = fileURLToPath(new URL(`../node_modules/.cache/painted-${process.pid}`, import.meta.url))
let files, registerPlugins, theme

beforeAll(async () => {
  const config = { configFile: false, logLevel: 'error', root } as const
  const output = { entryFileNames: '[name].js', assetFileNames: '[name][extname]' }
  const browser = await build({
    ...config,
    plugins: [vue(), livue()],
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { write: false, minify: false, cssMinify: false, rolldownOptions: { input: 'main.ts', output } },
  })
  files = new Map(browser.output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
  // Vuetify imports CSS, which Node cannot.
  await build({
    ...config,
    ssr: { noExternal: ['vuetify'] },
    build: { ssr: 'plugins.ts', outDir, rolldownOptions: { output: { entryFileNames: 'plugins.mjs' } } },
  })
  ;({ registerPlugins } = await import(`${outDir}/plugins.mjs`))
  theme = registerPlugins(createApp({}), 'en')
})
afterAll(() => rmSync(outDir, { recursive: true, force: true }))

const localeOf = (request: Request) => new URL(request.url).searchParams.get('lang') ?? 'en'

/** Opens a page whose script is held back until `start()`. */
async function openPainted(open, Class: ComponentClass, components = {}, lang = 'en') {
  let script
  const opened = await open(
    html`<!doctype html><html lang="${lang}"><head><link rel="stylesheet" href="/main.css">${unsafeHtml(`<style>${theme}</style>`)}<script type="module" src="/main.js"></script></head><body>${component(Class)}</body></html>`,
    {
      path: `/?lang=${lang}`,
      started: false,
      before: async (page) => (script = await gate(page, '**/main.js')),
      customVue: true,
      components: { subject: Class, ...components },
      vue: (app, { request }) => registerPlugins(app, localeOf(request)),
      routes: (app) =>
        app.use(async (c, next) => {
          const type = c.req.path.endsWith('.css') ? 'text/css' : 'text/javascript'
          return files.has(c.req.path) ? c.body(files.get(c.req.path), 200, { 'content-type': type }) : next()
        }),
    },
  )
  const { page } = opened
  await page.waitForFunction(() => document.readyState !== 'loading' && document.styleSheets.length > 1)
  const start = async () => {
    script.open()
    await whenStarted(page)
  }
  return { ...opened, start }
}

/** The same address in a browser with scripts switched off. */
async function withoutScripts(page: Page, look: (page: Page) => Promise<void>) {
  const context = await page.context().browser()!.newContext({ javaScriptEnabled: false })
  const plain = await context.newPage()
  await plain.goto(page.url())
  await look(plain)
  await context.close()
}

/** Starts the page. Every element that showed must be the same node, in the same box. */
async function expectNoFlash(page: Page, start: () => Promise<void>) {
  const shown = await page.evaluateHandle(() => {
    const boxOf = (element) => JSON.stringify(element.getBoundingClientRect())
    const elements = [...document.body.querySelectorAll('*')].filter((element) => element.checkVisibility())
    return { boxOf, boxes: elements.map((element) => [element, boxOf(element)] as const) }
  })
  await start()
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  )
  const { count, changed } = await shown.evaluate(({ boxOf, boxes }) => ({
    count: boxes.length,
    changed: boxes
      .filter(([element, box]) => !element.isConnected || boxOf(element) !== box)
      .map(([element]) => `${element.isConnected ? 'moved' : 'replaced'} ${element.outerHTML.slice(0, 120)}`),
  }))
  expect(count).toBeGreaterThan(2)
  expect(changed).toEqual([])
}

test('reka-ui: a closed dialog is painted closed, and the chosen tab chosen', async ({ open }) => {
  class Settings extends Component {
    @State() tab = 'two'
    @State() isOn = true
    render() {
      return html`
        <div>
          <DialogRoot>
            <DialogTrigger as-child><button class="mine">Edit</button></DialogTrigger>
            <DialogPortal><DialogContent><DialogTitle>Secret title</DialogTitle><DialogDescription>More</DialogDescription></DialogContent></DialogPortal>
          </DialogRoot>
          <TabsRoot v-model="tab">
            <TabsList>${['one', 'two'].map((name) => html`<TabsTrigger value="${name}">Tab ${name}</TabsTrigger>`)}</TabsList>
            <TabsContent value="one">First panel</TabsContent>
            <TabsContent value="two">Second panel <input aria-label="Note"></TabsContent>
          </TabsRoot>
          <SwitchRoot v-model="isOn" aria-label="Sound">{{ isOn }}</SwitchRoot>
        </div>`
    }
  }
  const look = async (page: Page) => {
    await expect(page.getByRole('button', { name: 'Edit' })).toHaveAttribute('aria-expanded', 'false')
    await expect(page.getByText('Secret title')).toHaveCount(0)
    await expect(page.getByRole('tab', { selected: true })).toHaveText('Tab two')
    await expect(page.getByRole('tabpanel')).toHaveText('Second panel')
    await expect(page.getByRole('switch')).toBeChecked()
  }
  const { page, start } = await openPainted(open, Settings)
  await withoutScripts(page, look)
  await page.getByLabel('Note').fill('typed early')
  const tabId = await page.getByRole('tab', { selected: true }).getAttribute('id')
  await expectNoFlash(page, start)
  await look(page)
  await expect(page.getByRole('tab', { selected: true })).toHaveId(tabId)
  await expect(page.getByLabel('Note')).toHaveValue('typed early')
  await page.getByRole('tab', { name: 'Tab one' }).click()
  await expect(page.getByRole('tabpanel')).toHaveText('First panel')
  await page.getByRole('button', { name: 'Edit' }).click()
  await expect(page.getByRole('dialog')).toContainText('Secret title')
})

test("Vuetify: the page is styled without scripts, a child is inside the app, and early typing reaches the field's state", async ({
  open,
}) => {
  class Tag extends Component {
    render() {
      return html`<v-chip color="secondary">Child</v-chip>`
    }
  }
  class Profile extends Component {
    @State() name = 'Ada'
    @State() saved = ''
    @Action() save() {
      this.saved = this.name
    }
    render() {
      return html`
        <v-app><v-main>
          <v-card title="Profile">
            <v-text-field v-model="name" label="Name" />
            <v-list>${['Tea', 'Coffee'].map((item) => html`<v-list-item :title="${item}" @click="name = ${item}" />`)}</v-list>
            <v-btn color="primary" @click="save()">Save</v-btn> <livue:tag />
          </v-card>
          <v-dialog>
            <template #activator="{ props }"><v-btn v-bind="props">Open</v-btn></template>
            <v-card text="Inside the dialog" />
          </v-dialog>
          <output>${this.saved}</output>
        </v-main></v-app>`
    }
  }
  const look = async (page: Page) => {
    await expect(page.getByRole('textbox')).toHaveValue('Ada')
    await expect(page.getByRole('button', { name: 'Save' })).toHaveCSS(
      'background-color',
      'rgb(24, 103, 192)',
    )
    await expect(page.locator('.v-list-item--link')).toHaveText(['Tea', 'Coffee'])
    await expect(page.locator('.v-chip')).toHaveText('Child')
    await expect(page.getByRole('button', { name: 'Open' })).toBeVisible()
    await expect(page.getByText('Inside the dialog')).toHaveCount(0)
  }
  const { page, start } = await openPainted(open, Profile, { tag: Tag })
  await withoutScripts(page, look)
  await expectNoFlash(page, start)
  await look(page)
  await page.getByRole('button', { name: 'Open' }).click()
  await expect(page.getByText('Inside the dialog')).toBeVisible()

  const early = await openPainted(open, Profile, { tag: Tag })
  await early.page.getByRole('textbox').fill('Grace')
  await early.start()
  await expect(early.page.getByRole('textbox')).toBeFocused()
  await early.page.getByRole('button', { name: 'Save' }).click()
  await expect(early.page.locator('output')).toHaveText('Grace')
})

test('vue-i18n: each request is painted in its own language', async ({ open }) => {
  class Greeting extends Component {
    @State() name = '<Ada>'
    render() {
      return html`<div><h1>{{ $t('hello', { name }) }}</h1><i18n-t keypath="hello" tag="p" scope="global"><template #name><b>${this.name}</b></template></i18n-t></div>`
    }
  }
  const look = (page: Page) => expect(page.locator('h1, p')).toHaveText(['Ciao, <Ada>', 'Ciao, <Ada>'])
  const { page, start, url } = await openPainted(open, Greeting, {}, 'it')
  await withoutScripts(page, look)
  await expectNoFlash(page, start)
  await look(page)
  const greetings = ['it', 'en', 'it', 'en'].map(
    async (lang) => /<h1>(\w+)/.exec(await (await fetch(`${url}/?lang=${lang}`)).text())?.[1],
  )
  expect(await Promise.all(greetings)).toEqual(['Ciao', 'Hello', 'Ciao', 'Hello'])
})

test('a component that throws on the server starts in the browser, and one that differs there ends as a fresh render', async ({
  open,
  logged,
}) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  class Mixed extends Component {
    render() {
      return html`<div><TwoFaced /><v-card title="Painted"><NeedsWindow /></v-card></div>`
    }
  }
  const { page, start } = await openPainted(open, Mixed)
  await expect(page.locator('.v-card-title')).toHaveText('Painted')
  await expect(page.locator('output')).toHaveCount(0)
  await expect(page.getByText('Face')).toBeHidden()
  await start()
  await expect(page.locator('.v-card output')).toHaveText('On 127.0.0.1')
  expect(await page.getByText('Face').evaluate((element) => element.outerHTML)).toBe(
    '<p style="left: 0px;">Face</p>',
  )
  const warning = /<NeedsWindow> threw on the server, so it is left to the browser: window is not defined/
  expect(warn.mock.calls).toEqual([[expect.stringMatching(warning)]])
  expect(logged.splice(0)).toEqual([expect.stringMatching(warning)])
  warn.mockRestore()
})
