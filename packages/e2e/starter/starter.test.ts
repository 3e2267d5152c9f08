// A new user's path: `npx` with a tarball, each of the five scripts, and two people in the production build.
import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { AxeBuilder } from '@axe-core/playwright'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { expect, test, whenStarted } from '../support/browser.js'

const SLOW = { timeout: 180_000 }
const PASSWORD = 'a password that is never stored'
const PRODUCTION = { PORT: '0', LIVUE_SECRET: 'a secret of at least thirty-two characters' }

const command = fileURLToPath(new URL('../../cli/livue.js', import.meta.url))
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'livue-starter-')))
const app = join(scratch, 'app')

// What `npm test` and Vitest set would reach the new project, and no user has it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV$|NODE_PATH$|VITEST|LIVUE_)/.test(name),
  ),
)
Object.assign(env, { NO_COLOR: '1', npm_config_audit: 'false', npm_config_prefer_offline: 'true' })

async function run(line, cwd = app) {
  try {
    return (await promisify(exec)(line, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** Starts a server in a process group of its own, since npm does not pass signals on through its shell. */
async function serve(line, variables) {
  const child = spawn(line, { cwd: app, env: { ...env, ...variables }, shell: true, detached: true })
  let [output, isRunning] = ['', true]
  const closed = once(child, 'close').finally(() => (isRunning = false))
  async function stop() {
    if (isRunning) process.kill(-Number(child.pid), 'SIGTERM')
    await closed
  }
  onTestFinished(stop)
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text)) ?? []
        if (address) resolve(address)
      })
    void closed.then(() => reject(new Error(output)))
  })
  return { url: String(url), stop, output: () => output }
}

async function signUp(page, url, name) {
  await page.goto(url)
  await whenStarted(page)
  await page.getByRole('link', { name: 'Create an account' }).click()
  await page.getByLabel('Name').fill(name)
  await page.getByLabel('Email').fill(`${name}@example.com`)
  await page.getByLabel('Password').fill(PASSWORD)
  await page.getByRole('button', { name: 'Create account' }).click()
  await expect(page.getByText(`Welcome, ${name}.`)).toBeVisible({ timeout: 30_000 })
  await whenStarted(page)
}

async function saveTask(page, button, title) {
  await page.getByRole('button', { name: button }).click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.getByLabel('Title').fill(title)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

async function expectAccessible(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  }
}

beforeAll(async () => {
  // `create` packs the package as it is built, which is quicker than `npm pack` and leaves the build alone.
  await run(`node "${command}" create first`, scratch)
  const [tarball] = readdirSync(join(scratch, 'first/vendor'))
  await run(`npx --yes --package ./first/vendor/${tarball} livue create app`, scratch)
  rmSync(join(scratch, 'first'), { recursive: true })
  await run('npm install')
}, 600_000)

afterAll(() => rmSync(scratch, { recursive: true }))

test('check and test pass', SLOW, async () => {
  const [checked, tested] = await Promise.all([run('npm run check'), run('npm test')])
  expect(checked).toContain('Found no errors')
  expect(tested).toMatch(/Tests +[1-9]\d* passed/)
})

test(
  'two people share the list in the production build, across a restart',
  SLOW,
  async ({ tabs, browser, logged }) => {
    await run('npm run build')
    await expect(serve('npm start', { PORT: '0' })).rejects.toThrow(/secret/)
    const { url, stop, output } = await serve('npm start', PRODUCTION)

    const { headers } = await fetch(`${url}/sign-in`)
    expect(headers.get('content-security-policy')).toMatch(/script-src 'self' 'nonce-[^ ]+';/)
    expect(headers.get('content-encoding')).toBe('gzip')
    const missing = await fetch(`${url}/nowhere`)
    expect([missing.status, await missing.text()]).toEqual([
      404,
      expect.stringMatching(/style-[\w-]+\.css[^]*no such page/),
    ])

    const elsewhere = await browser.newContext({ viewport: { width: 360, height: 640 } })
    onTestFinished(() => elsewhere.close())
    await elsewhere.addInitScript(`addEventListener('livue:started', () => { window.livueStarted = true })`)
    const [ada, bo] = [await tabs.newPage(), await elsewhere.newPage()]
    await Promise.all([signUp(ada, url, 'Ada'), signUp(bo, url, 'Bo')])
    await expect(ada.getByText('Here now')).toContainText('Bo')

    await saveTask(ada, 'New task', 'Buy tea')
    await saveTask(bo, 'New task', '<b>Call</b> {{ 1 + 1 }}')
    await expect(ada.getByRole('listitem')).toContainText(['Buy tea', '<b>Call</b> {{ 1 + 1 }}'])

    // What Bo does shows behind Ada's form, and leaves her typing alone.
    await ada.getByRole('button', { name: 'Edit Buy tea' }).click()
    await expect(ada.getByLabel('Title')).toHaveValue('Buy tea')
    await ada.getByLabel('Title').fill('Buy green tea')
    await bo.getByRole('button', { name: 'Move Buy tea' }).focus()
    for (const key of ['Space', 'ArrowDown', 'Space']) await bo.keyboard.press(key)
    await expect(ada.locator('li')).toContainText(['Call', 'Buy tea'])
    await ada.getByLabel('Title').press('Enter')
    await expect(bo.getByRole('listitem')).toContainText(['Call', 'Buy green tea'])
    await expectAccessible(bo)
    expect(await bo.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    expect(logged).toEqual([])

    await stop()
    expect(output()).toMatch(/Stopped\n$/)
    await serve('npm start', { ...PRODUCTION, PORT: new URL(url).port })
    await bo.getByRole('checkbox', { name: 'Buy green tea' }).check()
    await expect(ada.getByRole('checkbox', { name: 'Buy green tea' })).toBeChecked({ timeout: 40_000 })
    expect(logged.splice(0).filter((line) => !line.startsWith('Failed to load resource'))).toEqual([])

    const [session] = await tabs.cookies()
    await ada.getByRole('button', { name: 'Sign out' }).click()
    await expect(ada.getByText('You are signed out.')).toBeVisible()
    const replayed = await fetch(url, { headers: { cookie: `${session.name}=${session.value}` } })
    expect(replayed.url).toBe(`${url}/sign-in`)
    await ada.getByLabel('Email').fill('ada@example.com')
    await ada.getByLabel('Password').fill(PASSWORD)
    await ada.keyboard.press('Enter')
    await expect(ada.getByRole('listitem')).toHaveCount(2)
    for (const file of readdirSync(join(app, 'storage')))
      expect(readFileSync(join(app, 'storage', file), 'latin1')).not.toContain(PASSWORD)
    await ada.close()
  },
)

test('in dev, a save shows a new Tailwind class and keeps what was typed', SLOW, async ({ tabs }) => {
  const { url } = await serve('npm run dev -- --host 127.0.0.1 --port 0')
  const page = await tabs.newPage()
  await page.goto(url, { timeout: 60_000 })
  await whenStarted(page)
  await expect(page.locator('h1')).toHaveCSS('font-weight', '600')
  await page.getByLabel('Email').fill('typed')

  const file = join(app, 'src/components/sign-in.ts')
  writeFileSync(file, readFileSync(file, 'utf8').replace('<h1>', '<h1 class="italic">'))
  await expect(page.locator('h1')).toHaveCSS('font-style', 'italic', { timeout: 30_000 })
  await expect(page.getByLabel('Email')).toHaveValue('typed')
  await page.close()
})
