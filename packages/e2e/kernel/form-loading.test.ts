import type { Page } from '@playwright/test'
import { Action, Component, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Note extends Component {
  @State() isEditing = false
  @State() text = ''
  @Action() edit() {
    this.isEditing = true
  }
  render() {
    return html`<div>
      ${this.isEditing ? html`<input v-model.live="text">` : html`<button @click="edit()">Edit</button>`}
      <output>${this.text}</output>
    </div>`
  }
}

const fetchedScripts = (page: Page) =>
  page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[]).map(
      ({ name, initiatorType }) => `${initiatorType} ${name.split('/').at(-1)}`,
    ),
  )

test('the form features load with the first view that binds a control', async ({ open }) => {
  const { page } = await open(Note)
  expect((await fetchedScripts(page)).join()).not.toContain('livue.slim.forms.js')
  await page.click('button')
  await page.fill('input', 'sent live')
  await expect(page.locator('output')).toHaveText('sent live')
})

test('a page that starts with a bound control preloads every file that start-up waits for', async ({
  open,
}) => {
  const { page } = await open(html`<livue:note :is-editing="${true}" />`, { components: { note: Note } })
  // Notices load on every page, and start-up does not wait for them.
  const fetched = (await fetchedScripts(page)).filter((entry) => /livue\.slim\.(?!safeguards)/.test(entry))
  expect(fetched.sort()).toEqual([
    'link livue.slim.forms.js',
    'link livue.slim.js',
    'link livue.slim.sync-timer.js',
  ])
})
