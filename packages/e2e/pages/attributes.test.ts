import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'
import { transform } from 'esbuild'
import * as server from 'livue/server'
import { expect, test } from '../support/browser.js'

/** The exports of the example in the manual that defines `name`. */
async function exampleOf(name: string) {
  const manual = readFileSync(new URL('../../../docs/attributes.md', import.meta.url), 'utf8')
  const source = manual.split(/^```(?:ts)?$/m).find((block) => block.includes(`export const ${name} =`))
  const { code } = await transform(source, { loader: 'ts', format: 'cjs', target: 'es2022' })
  const module = { exports: {} }
  compileFunction(code, ['module', 'require'])(module, () => server)
  return module.exports
}

test("the manual's Trim tidies a field before it is validated", async ({ open }) => {
  const { Invitation } = await exampleOf('Trim')
  const { page } = await open(Invitation)
  await page.fill('input', '  Al  ')
  await page.click('button')
  await expect(page.locator('p')).toContainText('at least 3 characters')
  await expect(page.locator('input')).toHaveValue('Al')
  await page.fill('input', ' Alan ')
  await page.click('button')
  await expect(page.locator('input')).toHaveValue('Alan')
  await expect(page.locator('p')).toBeHidden()
})

test('the type checker refuses misplaced attributes, and knows what the mixins add', async () => {
  const root = fileURLToPath(new URL('../../..', import.meta.url))
  const report = await new Promise((resolve) =>
    execFile(
      process.execPath,
      ['node_modules/typescript/bin/tsc', '-p', 'packages/e2e/pages/types'],
      { cwd: root },
      (error, output) => resolve(error ? output || error.message : ''),
    ),
  )
  expect(report).toBe('')
})
