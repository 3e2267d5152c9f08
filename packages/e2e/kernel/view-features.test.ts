import type { Page } from '@playwright/test'
import { Action, Component, State, html } from 'livue/server'
import { VIEW_FEATURES } from '../../protocol/src/view-features.js'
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

// The file for notices loads on every page, and start-up does not wait for it.
const neededScripts = async (page: Page) =>
  (await fetchedScripts(page)).filter((entry) => /livue\.slim\.(?!safeguards)/.test(entry)).sort()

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
  expect(await neededScripts(page)).toEqual(['link livue.slim.guards.js', 'link livue.slim.js'])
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

class Panel extends Component {
  render() {
    return html`<div x-data="{ count: 0 }"><output @keydown.window="count++">{{ count }}</output></div>`
  }
}

test('a region and a listener with a modifier that Vue lacks are preloaded', async ({ open }) => {
  const { page } = await open(Panel)
  await page.keyboard.press('a')
  await expect(page.locator('output')).toHaveText('1')
  const scripts = await neededScripts(page)
  expect(scripts).toEqual(
    expect.arrayContaining(['link livue.slim.region.js', 'link livue.slim.listeners.js']),
  )
  expect(scripts.filter((entry) => !entry.startsWith('link '))).toEqual([])
})

class Everything extends Component {
  @State() text = ''
  @State() color = 'red'
  render() {
    return html`<div x-data="{}">
      <input v-model="text" :style="{ color }" @keydown.window="color = 'blue'"><livue:panel @done="text = ''" />
      <number-field v-model.number="text" />
    </div>
    <style scoped>div { color: v-bind(color) }</style>`
  }
}

// The page preloads one file for each feature, so a feature must need no second file.
test('each view feature is one preloaded file', async ({ open }) => {
  const { page } = await open(Everything, { components: { panel: Panel } })
  const files = [...VIEW_FEATURES.map((name) => `livue.slim.${name}.js`), 'livue.slim.js']
  expect(await neededScripts(page)).toEqual(files.map((file) => `link ${file}`).sort())
})
