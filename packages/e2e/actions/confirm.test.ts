import { Component, Confirm, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Bin extends Component {
  @State() emptied = 0
  @Confirm() plain() {}
  @Confirm({ message: 'Empty the bin?', title: 'Careful', confirmText: 'Empty it' }) empty() {
    return ++this.emptied
  }
  render() {
    return html`<button @click="empty()">${this.emptied}</button>`
  }
}

test("the browser's dialog decides whether the action is sent", async ({ open }) => {
  const { page, requests } = await open(Bin)
  const asked: string[] = []
  page.on('dialog', (dialog) => (asked.push(dialog.message()) < 3 ? dialog.dismiss() : dialog.accept()))
  expect(await page.evaluate(`LiVue.first().call('empty')`)).toBeUndefined()
  await page.evaluate(`LiVue.first().call('plain')`)
  expect(requests).toEqual([])
  await page.click('button')
  await expect(page.locator('button')).toHaveText('1')
  expect(asked).toEqual(['Careful\n\nEmpty the bin?', 'Are you sure?', 'Careful\n\nEmpty the bin?'])
})

test('a dialog of your own may be async, and one that fails means no', async ({ open, logged }) => {
  const { page, requests } = await open(Bin)
  await page.evaluate(
    `LiVue.setConfirmHandler((question) => new Promise((answer) => Object.assign(window, { question, answer })))`,
  )
  await page.click('button')
  expect(await page.evaluate('question')).toEqual({
    message: 'Empty the bin?',
    title: 'Careful',
    confirmText: 'Empty it',
    cancelText: 'Cancel',
  })
  expect(requests).toEqual([])
  await page.evaluate('answer(true)')
  await expect(page.locator('button')).toHaveText('1')

  await page.evaluate(`LiVue.configureConfirm((message) => { throw new Error('No dialog for: ' + message) })`)
  expect(await page.evaluate(`LiVue.first().call('empty')`)).toBeUndefined()
  await expect.poll(() => logged).toEqual([expect.stringContaining('No dialog for: Empty the bin?')])
  logged.splice(0)
  expect(requests).toHaveLength(1)

  await page.evaluate(`LiVue.setConfirmHandler(null)`)
  page.once('dialog', (dialog) => dialog.accept())
  expect(await page.evaluate(`LiVue.first().call('empty')`)).toBe(2)
})
