import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import livue from 'livue/vite'
import { createServer } from 'vite'
import { onTestFinished } from 'vitest'
import { expect, test, whenStarted } from '../support/browser.js'

const COUNTER = `
import { Action, Component, Guarded, Session, State, html } from 'livue/server'

export class Counter extends Component {
  @State() count = 0
  @Guarded() step = 1
  @Session() visits = 0
  mount() { this.visits++ }
  @Action() add(): void { this.count += this.step }
  render() {
    return html\`<div><input><button @click="add()">Count \${this.count}</button><i>\${this.visits}</i></div>\`
  }
}`

const SETUP = `
import { createLiVue, html } from 'livue/server'
import { Counter } from './counter.js'

const livue = createLiVue({ components: { counter: Counter }, onError() {} })
const view = () => html\`<html><head><link rel="icon" href="data:,"></head><body><h1>Old title</h1><livue:counter /></body></html>\`
`
const HONO = `${SETUP}
import { Hono } from 'hono'
import { livueMiddleware } from 'livue/hono'
export default new Hono().use(livueMiddleware(livue)).get('/', (c) => c.var.livue.render(view()))`

const EXPRESS = `${SETUP}
import express from 'express'
import { livueMiddleware } from 'livue/node'
export default express().use(livueMiddleware(livue)).get('/', (_, res) => res.livue.render(view()))`

/** A project of its own, which uses the built package. */
async function startProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'livue-vite-')))
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(root, 'node_modules'))
  for (const [name, text] of Object.entries({ 'counter.ts': COUNTER, ...files }))
    writeFileSync(join(root, name), text)
  const home = process.cwd()
  process.chdir(root)
  const vite = await createServer({
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, 'cache'),
    plugins: [livue({ server: './app.ts' })],
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(async () => {
    await vite.close()
    process.chdir(home)
    rmSync(root, { recursive: true })
  })
  await vite.listen()
  return {
    url: vite.resolvedUrls.local[0],
    connected: () => expect.poll(() => vite.ws.clients.size).toBe(1),
    async edit(name, from, to) {
      const text = readFileSync(join(root, name), 'utf8').replace(from, to)
      let isSeen = false
      vite.watcher.once('change', () => (isSeen = true))
      // The watcher drops a change that comes within moments of the one before.
      await expect
        .poll(() => isSeen || writeFileSync(join(root, name), text), { intervals: [200] })
        .toBe(true)
    },
  }
}

async function openCounter(tabs, files) {
  const project = await startProject(files)
  const page = await tabs.newPage()
  await page.goto(project.url)
  await whenStarted(page)
  await project.connected()
  await page.getByRole('button').click()
  await expect(page.getByRole('button')).toHaveText('Count 1')
  await page.locator('input').fill('typed')
  return { ...project, page }
}

test('a save updates the page in place, through mistakes, and only an edit of the page reloads it', async ({
  tabs,
  logged,
}) => {
  const { page, edit, connected } = await openCounter(tabs, { 'app.ts': HONO })
  const button = page.getByRole('button', { name: /\d/ })

  await edit('counter.ts', /\+= this.step(.*)Count/s, '+= 10 * this.step$1Total')
  await expect(button).toHaveText('Total 1')
  await button.click()
  await expect(button).toHaveText('Total 11')

  await edit('counter.ts', 'render() {', 'render( {')
  await expect(page.locator('vite-error-overlay')).toContainText('counter.ts')
  await edit('counter.ts', /render\( \{(.*)<input>/s, 'render() {$1<input v-if="1 +">')
  await expect(page.locator('#livue-overlay').getByText(/^> *\d+ \|/)).toContainText('v-if="1 +"')
  await expect(page.locator('vite-error-overlay')).toHaveCount(0)
  await edit('counter.ts', /<input v-if="1 \+">(.*)Total/s, '<input>$1Sum')
  await expect(button).toHaveText('Sum 11')
  await expect(page.locator('#livue-overlay')).toHaveCount(0)
  await expect(page.locator('input')).toHaveValue('typed')
  expect([...new Set(logged.splice(0))]).toEqual([expect.stringContaining('1 +')])

  await edit('app.ts', 'Old title', 'New title')
  await expect(page.locator('h1')).toHaveText('New title')
  // The session has outlasted every save.
  await expect(page.locator('i')).toHaveText('2')
  await connected()
})

test('runs an Express app whose project has experimentalDecorators', async ({ tabs }) => {
  const legacy = `function Legacy(prototype: object, name: string) { if (name !== 'step') throw new Error('Not legacy.') }`
  const { page, edit } = await openCounter(tabs, {
    'app.ts': EXPRESS,
    'counter.ts': legacy + COUNTER.replace('@Guarded()', '@Legacy @Guarded()'),
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  })
  await edit('counter.ts', 'Count ', 'Total ')
  await expect(page.getByRole('button')).toHaveText('Total 1')
})

test('says what the server module must export', async () => {
  const { url } = await startProject({ 'app.ts': 'export const app = 1' })
  expect(await (await fetch(url)).text()).toContain('export default app')
})
