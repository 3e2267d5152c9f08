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

// The two files for notices load on every page, and start-up does not wait for them.
const neededScripts = async (page: Page) =>
  (await fetchedScripts(page)).filter((entry) => /livue\.slim\.(?!safeguards|sync-timer)/.test(entry)).sort()

test('the form features load with the first view that binds a control', async ({ open }) => {
  const { page } = await open(Note)
  expect((await fetchedScripts(page)).join()).not.toContain('livue.slim.forms.js')
  await page.click('button')
  await page.fill('input', 'sent live')
  await expect(page.locator('output')).toHaveText('sent live')
})

class Accent extends Component {
  @State() color = 'red;position:fixed'
  @State() width = '7px'
  render() {
    return html`<p :style="{ color, width }" @click="width = '9px'">{{ width }}</p>`
  }
}

test('the guards for a bound style are preloaded', async ({ open }) => {
  const { page } = await open(Accent)
  await expect(page.locator('p')).toHaveAttribute('style', /^width: ?7px;$/)
  expect(await neededScripts(page)).toEqual([
    'link livue.slim.guards.js',
    'link livue.slim.holes.js',
    'link livue.slim.js',
  ])
})

test('a value whose guard could not load is dropped', async ({ open, logged }) => {
  const { page } = await open(Accent, {
    async before(page) {
      // The loader gives up at once when the browser says that it is offline.
      await page.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false }))
      await page.route('**/livue.slim.guards.js', (route) => route.abort())
    },
  })
  await page.locator('p').dispatchEvent('click')
  await expect(page.locator('p')).toHaveText('9px')
  await expect(page.locator('p')).not.toHaveCSS('width', '9px')
  expect(logged.splice(0).join()).toContain('could not load')
})

test('a page that starts with a bound control preloads every file that start-up waits for', async ({
  open,
}) => {
  const { page } = await open(html`<livue:note :is-editing="${true}" />`, { components: { note: Note } })
  const scripts = await neededScripts(page)
  expect(scripts).toContain('link livue.slim.forms.js')
  expect(scripts.filter((entry) => !entry.startsWith('link '))).toEqual([])
})
