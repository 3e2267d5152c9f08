import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { expect, test } from '../support/browser.js'

const manual = readFileSync(new URL('../../../docs/slots.md', import.meta.url), 'utf8')

/** Imports the manual's example that begins `// name`. */
function recipe(name: string) {
  const folder = mkdtempSync(fileURLToPath(new URL('.recipe-', import.meta.url)))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, name), manual.split(`\`\`\`ts\n// ${name}\n`)[1]!.split('\n```')[0]!)
  return import(join(folder, name))
}

test('the modal opens with no request, stays open while the form is wrong, and gives the focus back', async ({
  open,
}) => {
  const { Modal, Project } = await recipe('modal.ts')
  const { page, requests } = await open(Project, { components: { Modal } })
  const dialog = page.getByRole('dialog', { name: 'Rename the project' })
  const opener = page.getByRole('button', { name: 'Rename' })
  await opener.click()
  await expect(dialog).toHaveClass('narrow')
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused()
  await page.keyboard.type('Tea')
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()
  await opener.click()
  await expect(page.locator('input')).toHaveValue('Tea')
  await page.getByText('Cancel').click()
  await expect(dialog).toBeHidden()
  expect(requests).toEqual([])

  await opener.click()
  await page.fill('input', '')
  await page.getByText('Save').click()
  await expect(dialog.getByRole('alert')).toContainText('required')
  await page.fill('input', 'Coffee')
  await page.keyboard.press('Enter')
  await expect(page.locator('h1')).toHaveText('Coffee')
  await expect(dialog).toBeHidden()
  await expect(opener).toBeFocused()
})

test("each field shows the parent's message for its own path", async ({ open }) => {
  const { Field, Party } = await recipe('field.ts')
  const { page } = await open(Party, { components: { Field } })
  await page.getByLabel('Email').fill('nobody')
  await page.getByLabel('Guest 1').fill('Ada')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toHaveText([/email/, '', /required/])
  await expect(page.getByLabel('Guest 2')).toHaveAttribute('aria-invalid', 'true')
  await expect(page.getByLabel('Guest 2')).toHaveAccessibleDescription(/required/)

  await page.getByLabel('Email').fill('ada@example.com')
  await page.getByLabel('Guest 2').fill('Bo')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toHaveText(['', '', ''])
  expect(await page.evaluate(`LiVue.getByName('subject')[0].state.guests.map(({ name }) => name)`)).toEqual([
    'Ada',
    'Bo',
  ])
})
