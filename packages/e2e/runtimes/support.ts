import type { BrowserContext } from '@playwright/test'
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { expect, whenStarted } from '../support/browser.js'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

// What `npm test` and Vitest set would reach the new project, and no user has it.
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_(ENV|PATH)$|REDIS_URL$)/.test(name),
  ),
)

export const run = (cwd: string, command: string, ...args: string[]) =>
  promisify(execFile)(command, args, { cwd, env: userEnv })

/** Makes a project with the built package, these others, the README's example and `application.ts`. */
export async function installProject(folder: string, packages: string[]): Promise<void> {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const copy = join(folder, 'livue')
  mkdirSync(copy, { recursive: true })
  for (const pattern of manifest.files as string[]) {
    const path = pattern.replace('/**', '')
    cpSync(join(root, path), join(copy, path), { recursive: true })
  }
  // With no scripts, npm does not build it again.
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {}, bin: {} }))

  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const readme = readFileSync(join(root, 'README.md'), 'utf8')
  writeFileSync(join(folder, 'server.ts'), /```ts\n(.*?)```/s.exec(readme)?.[1] ?? '')
  cpSync(new URL('application.ts', import.meta.url), join(folder, 'application.ts'))
  const pinned = ['vue', 'hono', '@hono/node-server'].map(
    (name) => `${name}@${manifest.devDependencies[name]}`,
  )
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--install-links']
  await run(folder, 'npm', 'install', ...flags, './livue', ...pinned, ...packages)
}

/** Starts a server in production, and gives the address that it prints. */
export async function start(cwd: string, [command = '', ...args]: string[], env = {}): Promise<string> {
  const server = spawn(command, args, {
    cwd,
    env: { ...userEnv, NODE_ENV: 'production', LIVUE_SECRET: 'secret-'.repeat(8), PORT: '0', ...env },
  })
  let complaints = ''
  server.stderr.on('data', (text) => (complaints += text))
  onTestFinished(() => {
    server.kill('SIGKILL')
    expect(complaints).toBe('')
  })
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')])
  expect(String(printed), complaints).toMatch(/^http:/)
  return String(printed).trim()
}

export async function visit(tabs: BrowserContext, url: string) {
  const page = await tabs.newPage()
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  await page.goto(url)
  await whenStarted(page)
  return page
}

export async function useReadmeExample(tabs: BrowserContext, url: string): Promise<void> {
  const button = (await visit(tabs, url)).getByRole('button')
  await button.click()
  await expect(button).toHaveText('Clicked 1 times')
}

/** One tab uploads a note, and another sees it arrive. */
export async function useApplication(tabs: BrowserContext, url: string): Promise<void> {
  const [writer, reader] = [await visit(tabs, url), await visit(tabs, url)]
  await expect(writer.getByRole('heading', { name: 'Notes' })).toHaveCSS('color', 'rgb(0, 128, 0)')
  await expect(reader.locator('main')).toHaveAttribute('data-connected', 'true')
  const file = { name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Olá, Porto') }
  await writer.locator('input').setInputFiles(file)
  await writer.getByRole('button', { name: 'Post' }).click()
  await expect(reader.getByRole('listitem')).toHaveText(['Olá, Porto'])
  await Promise.all([writer.close(), reader.close()])
}
