// Follows docs/tutorial.md step by step, against the built package.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root, run, start, visit } from '../runtimes/support.js'
import { expect, test } from '../support/browser.js'

const tutorial = readFileSync(join(root, 'docs/tutorial.md'), 'utf8')

/** Applies a listing whose hunks are parted by `@@`. Each must fit in exactly one place. */
function patched(text, listing) {
  for (const hunk of listing.split('@@\n')) {
    const without = (sign) => hunk.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '')
    const parts = text.split(without('+'))
    expect(parts, hunk).toHaveLength(2)
    text = parts.join(without('-'))
  }
  return text
}

/** A project as it stands at the end of that section. */
function projectAfter(heading) {
  const folder = mkdtempSync(join(tmpdir(), 'livue-tutorial-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(root, join(folder, 'node_modules/livue'))
  for (const name of ['vue', 'hono', '@hono', 'tsx'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')

  const steps = tutorial.slice(0, tutorial.indexOf('\n## ', tutorial.indexOf(`## ${heading}\n`)))
  for (const [, kind, name, code] of steps.matchAll(/^```(ts|diff)\n ?\/\/ (\S+)\n([^]*?)^```/gm)) {
    const file = join(folder, name)
    writeFileSync(file, kind === 'ts' ? code : patched(readFileSync(file, 'utf8'), code))
  }
  return folder
}

const serveAfter = (heading) =>
  start(projectAfter(heading), [process.execPath, '--import', 'tsx', 'server.ts'])

async function ask(page, text) {
  await page.getByLabel('Your question').fill(text)
  await page.getByRole('button', { name: 'Ask' }).click()
}

test('the first step counts characters, and lists a question as typed', async ({ tabs }) => {
  const page = await visit(tabs, await serveAfter('State and an action'))
  await page.getByLabel('Your question').fill('Why')
  await expect(page.locator('small')).toHaveText('77 left')
  await ask(page, '<b>{{ 1 + 1 }}</b>')
  await expect(page.getByRole('listitem')).toHaveText(['<b>{{ 1 + 1 }}</b>'])
})

test('the finished board validates, and a second window keeps up and keeps its draft', async ({ tabs }) => {
  const url = await serveAfter('A broadcast')
  const [mine, yours] = [await visit(tabs, url), await visit(tabs, url)]
  await yours.getByLabel('Your question').fill('Half a')

  await ask(mine, '')
  await expect(mine.getByRole('alert')).toContainText('required')
  await ask(mine, 'Why?')
  await expect(mine.getByRole('listitem')).toHaveCount(1)
  await ask(mine, 'How?')
  await mine.getByRole('button', { name: 'Votes' }).nth(1).click()

  await expect(yours.getByRole('listitem')).toHaveText(['Why? Votes: 0', 'How? Votes: 1'])
  await expect(yours.getByLabel('Your question')).toHaveValue('Half a')
  await Promise.all([mine.close(), yours.close()])
})

test("the tutorial's own tests pass", async () => {
  const flags = ['--import', 'tsx', '--test', '--test-reporter=tap']
  const { stdout } = await run(projectAfter('A test'), process.execPath, ...flags, 'board.test.ts')
  expect(stdout).toContain('# pass 2')
})
