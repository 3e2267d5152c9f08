import { Action, Component, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NOTICE, UPDATE, forgetFailures, whenGuarded } from './support.js'

/** A note that saves as it is typed. `saved` has every write that the server took. */
function createNote() {
  const saved: string[] = []
  class Note extends Component {
    @State() text = ''
    @State() isOpen = true
    updatedText() {
      if (this.text === 'bad') throw new Error('refused')
      saved.push(this.text)
    }
    @Action() ping() {}
    render() {
      return html`<div>
        <input id="now" v-model.live="text"><input v-if="isOpen" id="slow" v-model.live.debounce.600s="text">
        <button id="close" @click="isOpen = false">Close</button><a href="/other" v-navigate>Other</a>
        <output>${this.text}</output>
      </div>`
    }
  }
  const routes = (app, livue) =>
    app.get('/other', (c) => livue.render(c.req.raw, html`<h1 x-navigate>Other</h1>`))
  return { Note, saved, routes }
}

/** The page's link loads the code for visits just after start-up, and would report that it could not. */
async function goOffline(page) {
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.endsWith('.triggers.js')),
  )
  await page.context().setOffline(true)
}

test('an edit made offline is said to be unsent, and is sent when the connection is back', async ({
  open,
  logged,
}) => {
  const { Note, saved } = createNote()
  const { page } = await open(Note)
  await whenGuarded(page)
  await page.evaluate('void LiVue.onError(() => {})')
  await goOffline(page)
  await page.locator('#now').pressSequentially('abc')
  await expect(page.locator('[data-livue-notice=unsent]')).toContainText('not saved yet')
  await page.context().setOffline(false)
  await expect(page.locator('output')).toHaveText('abc')
  await expect(page.locator(NOTICE)).toHaveCount(0)
  expect(saved).toEqual(['abc'])
  forgetFailures(logged)
})

test('a write whose reply was lost is undone on the server when the user undoes it', async ({
  open,
  logged,
}) => {
  const { Note, saved } = createNote()
  const { page } = await open(Note)
  await page.evaluate('LiVue.configure({ retries: 0 })')
  await page.route(UPDATE, (route) => route.fetch().then(() => route.abort()))
  await page.fill('#now', 'oops')
  await expect(page.locator('[data-livue-notice=unsent]')).toBeVisible()
  await page.fill('#now', '')
  await page.unrouteAll({ behavior: 'wait' })
  await expect(page.locator(NOTICE)).toHaveCount(0)
  expect([saved[0], saved.at(-1)]).toEqual(['oops', ''])
  forgetFailures(logged)
})

test('a write that the server fails on is reported, until a later one works', async ({ open, logged }) => {
  const { Note, saved } = createNote()
  const { page } = await open(Note)
  await page.fill('#now', 'bad')
  await expect(page.locator('[data-livue-notice=failed]')).toBeVisible()
  await page.fill('#now', 'good')
  await expect(page.locator(NOTICE)).toHaveCount(0)
  expect(saved).toEqual(['good'])
  forgetFailures(logged)
})

test('an edit that was offline when the code for notices could not load is still sent', async ({
  open,
  logged,
}) => {
  const { Note, saved } = createNote()
  const { page } = await open(Note, {
    before: (page) => page.route('**/*safeguards*', (route) => route.abort()),
  })
  await goOffline(page)
  await page.fill('#now', 'abc')
  await expect.poll(() => logged.join()).toContain('[LiVue]')
  await page.unrouteAll({ behavior: 'wait' })
  await page.context().setOffline(false)
  await expect.poll(() => saved).toEqual(['abc'])
  forgetFailures(logged)
})

test.for([
  ['an in-app visit', (page) => page.click('a')],
  ['the removal of its input', (page) => page.click('#close')],
  ['the removal of its component', (page) => page.evaluate('LiVue.first().$el.remove(), LiVue.start()')],
  ['the closing of the tab', (page) => page.close({ runBeforeUnload: true })],
] as const)('an edit that waits on a debounce is sent once, at %s', async ([, leave], { open }) => {
  const { Note, saved, routes } = createNote()
  const { page } = await open(Note, { routes })
  await whenGuarded(page)
  await page.fill('#slow', 'a whole sentence')
  await leave(page)
  await expect.poll(() => saved).toEqual(['a whole sentence'])
})

test('the last edit of a removed component follows the write that is under way', async ({ open }) => {
  const { Note, saved } = createNote()
  const { page } = await open(Note)
  await whenGuarded(page)
  const requests = await gate(page)
  await page.fill('#now', 'one')
  await requests.held()
  await page.fill('#now', 'one two')
  await page.evaluate('LiVue.first().$el.remove(), LiVue.start()')
  requests.open()
  await expect.poll(() => saved).toEqual(['one', 'one two'])
})

test.for([
  ['offline', '#now', goOffline],
  ['offline, and waiting on a debounce', '#slow', goOffline],
  ['being retried', '#now', (page) => page.route(UPDATE, (route) => route.abort())],
] as const)(
  'the browser asks before a reload drops an edit that is %s',
  async ([, input, cut], { open, logged }) => {
    const { Note, saved } = createNote()
    const { page } = await open(Note)
    await whenGuarded(page)
    const dialogs: string[] = []
    page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.dismiss()))
    await cut(page)
    await page.locator(input).press('a')
    if (input === '#now') await expect.poll(() => logged.join()).toMatch(/Failed to load|LiVueError/)
    await page.evaluate('void setTimeout(() => location.reload())')
    await expect.poll(() => dialogs).toEqual(['beforeunload'])

    await page.unrouteAll({ behavior: 'wait' })
    await page.context().setOffline(false)
    await expect(page.locator('output')).toHaveText('a')
    await expect(page.locator(NOTICE)).toHaveCount(0)
    await page.reload()
    expect([saved, dialogs]).toEqual([['a'], ['beforeunload']])
    forgetFailures(logged)
  },
)
