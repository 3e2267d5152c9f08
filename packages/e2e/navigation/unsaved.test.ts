import type { Page } from '@playwright/test'
import {
  Action,
  Component,
  Confirm,
  State,
  Upload,
  Url,
  Validate,
  html,
  type ComponentClass,
} from 'livue/server'
import { expect, gate } from '../support/browser.js'
import { arrivesAt, follow, frame, held, test as base } from './site.js'

class Editor extends Component {
  @State() @Validate('required') title = 'First'
  @State() body = ''
  @State() search = ''
  @State() isOpen = false
  @Url({ history: true }) tab = 1
  @Action() async save(then?: string) {
    await this.validate()
    this.title = this.title.trim()
    if (then) this.redirect('/c', { navigate: then === 'visit' })
  }
  @Action() suggest() {
    this.body = 'suggested'
  }
  @Action() open() {
    this.title = 'Second'
  }
  @Action() nextTab() {
    this.tab++
  }
  render() {
    return html`<div>
      <form v-confirm-leave @submit.prevent="save($event.submitter.value)">
        <input id="title" v-model.live="title"> <input id="body" v-model.lazy="body">
        <button type="button" @click="suggest()">Suggest</button>
        <button type="button" @click="isOpen = !isOpen">Fold</button>
        <button>Save</button> <button value="visit">visit</button> <button value="load">load</button>
      </form>
      <input id="search" v-model.live="search">
      <button @click="open()">Open</button> <button @click="nextTab()">Tab</button>
      <a href="/c">plain</a> <a href="#here">jump</a>
      <output>{{ livue.hasUnsaved }}</output> <i>${this.title}|${this.search}</i>
    </div>`
  }
}

const REGISTER_PICKER = `addEventListener('livue:init', () => LiVue.setup((app) => app.component('star-picker', {
  props: ['modelValue'],
  mounted() { window.pick = (stars) => this.$emit('update:modelValue', stars) },
  render: () => null,
})))`

/** Opens `/a`, visits `/b` with this component, and answers every question with `user.agrees`. */
const test = base.extend<{
  edit: (
    Class?: ComponentClass,
    pages?: Record<string, never>,
  ) => Promise<{ page: Page; url: string; user: { agrees: boolean; asked: string[] } }>
}>({
  edit: ({ site }, use) =>
    use(async (Class = Editor, pages = {}) => {
      const { page, url } = await site(
        { '/b': () => frame('B', html`<livue:subject />`), ...pages },
        { components: { subject: Class }, before: (tab) => tab.addInitScript(REGISTER_PICKER) },
      )
      const user = { agrees: false, asked: [] as string[] }
      page.on('dialog', (dialog) => {
        user.asked.push(dialog.type())
        void (user.agrees ? dialog.accept() : dialog.dismiss())
      })
      await follow(page, 'To B')
      return { page, url, user }
    }),
})

const expectUnsaved = (page: Page, is: boolean) => expect(page.locator('output')).toHaveText(String(is))
const press = (page: Page, name: string) => page.getByText(name, { exact: true }).click()
const settled = (page: Page) =>
  expect
    .poll(() => page.evaluate('LiVue.isNavigating() || !!document.querySelector("[data-loading]")'))
    .toBe(false)

test('hasUnsaved follows the bound fields: a live sync saves nothing, and a submit that succeeds does', async ({
  edit,
}) => {
  const { page } = await edit()
  await page.locator('#search').fill('outside')
  await press(page, 'Fold')
  await press(page, 'Open')
  await expect(page.locator('i')).toHaveText('Second|outside')
  await expectUnsaved(page, false)

  await page.locator('#title').fill('Edited')
  await expect(page.locator('i')).toHaveText('Edited|outside')
  await expectUnsaved(page, true)
  await page.locator('#title').fill('Second')
  await expectUnsaved(page, false)

  await page.locator('#title').fill('')
  await expect(page.locator('i')).toHaveText('|outside')
  const refused = page.waitForResponse('**/livue/update')
  await press(page, 'Save')
  await refused
  await expect.poll(() => page.evaluate(`LiVue.first().loading`)).toBe(false)
  await expectUnsaved(page, true)
  await page.locator('#title').fill(' Trimmed ')
  await press(page, 'Save')
  await expectUnsaved(page, false)
  await press(page, 'Suggest')
  await expectUnsaved(page, true)
})

test('what is typed while a save is under way stays unsaved', async ({ edit }) => {
  const { page } = await edit()
  const updates = await gate(page)
  await page.locator('#body').fill('sent')
  await press(page, 'Save')
  await updates.held()
  await page.locator('#title').fill('later')
  updates.open()
  await expect(page.locator('i')).toHaveText('later|')
  await expectUnsaved(page, true)
  await page.locator('#title').fill('First')
  await expectUnsaved(page, false)
})

for (const [way, leave] of Object.entries({
  'a visit': (page: Page) => press(page, 'To C'),
  'an ordinary link': (page: Page) => press(page, 'plain'),
  'LiVue.navigate': (page: Page) => page.evaluate(`void LiVue.navigate('/c')`),
})) {
  test(`${way} asks once, through the replaceable dialog`, async ({ edit }) => {
    const { page, url, user } = await edit()
    await page.locator('#body').fill('draft')
    await leave(page)
    await expect.poll(() => user.asked).toEqual(['confirm'])
    await settled(page)
    await expect(page).toHaveURL(`${url}/b`)
    await expect(page.locator('#body')).toHaveValue('draft')

    await page.evaluate(`LiVue.setConfirmHandler(async ({ confirmText }) => confirmText === 'Leave')`)
    await leave(page)
    await arrivesAt(page, 'C')
    expect(user.asked).toEqual(['confirm'])
  })
}

test('a refused Back or Forward returns to the entry, and leaves the history whole', async ({ edit }) => {
  const { page, url, user } = await edit()
  await press(page, 'Tab')
  await expect(page).toHaveURL(`${url}/b?tab=2`)
  await press(page, 'jump')
  await follow(page, 'To C')
  await page.goBack()
  await arrivesAt(page, 'B')
  await page.locator('#body').fill('draft')
  for (const [count, steps] of [1, -3].entries()) {
    await page.evaluate(`history.go(${steps})`)
    await expect.poll(() => user.asked.length).toBe(count + 1)
    await expect(page).toHaveURL(`${url}/b?tab=2#here`)
    await settled(page)
    await expect(page.locator('#body')).toHaveValue('draft')
  }
  // An entry of the same page loses nothing.
  await page.goBack()
  await expect(page).toHaveURL(`${url}/b?tab=2`)
  user.agrees = true
  await page.evaluate('history.go(2)')
  await arrivesAt(page, 'C')
  expect(user.asked).toHaveLength(3)
})

test("a reload and closing get the browser's dialog", async ({ edit }) => {
  const { page, user } = await edit()
  await page.locator('#body').pressSequentially('draft')
  await page.evaluate('void setTimeout(() => location.reload())')
  await expect.poll(() => user.asked).toEqual(['beforeunload'])
  await page.close({ runBeforeUnload: true })
  await expect.poll(() => user.asked).toEqual(['beforeunload', 'beforeunload'])
  await expect(page.locator('#body')).toHaveValue('draft')
})

for (const way of ['visit', 'load']) {
  test(`a save's own redirect (${way}) asks nothing`, async ({ edit }) => {
    const { page, user } = await edit()
    await page.locator('#title').fill('Edited')
    await press(page, way)
    await arrivesAt(page, 'C')
    expect(user.asked).toEqual([])
  })
}

test('an edit made during a slow visit is asked about before the swap', async ({ edit }) => {
  const { release, released } = held()
  const { page, user } = await edit(Editor, { '/c': (() => released.then(() => frame('C', ''))) as never })
  await press(page, 'To C')
  await page.locator('#body').fill('late')
  release()
  await expect.poll(() => user.asked).toEqual(['confirm'])
  await settled(page)
  await expect(page.locator('#body')).toHaveValue('late')
})

test('an expression overrides the test, and a confirmed save still redirects', async ({ edit }) => {
  class Note extends Component {
    @State() text = ''
    @Confirm('Sure?') save() {
      this.redirect('/c')
    }
    render() {
      return html`<form v-confirm-leave="text.length > 2 || undefined" data-confirm="Drop it?" @submit.prevent="save()">
        <input v-model="text"><button>Save</button></form>`
    }
  }
  const { page, user } = await edit(Note)
  await page.evaluate(
    `window.asked = []; LiVue.setConfirmHandler(({ message }) => (asked.push(message), message === 'Sure?'))`,
  )
  await page.locator('input').fill('ab')
  await page.evaluate(`LiVue.navigate('/b')`)
  await expect(page.locator('input')).toHaveValue('')
  await page.locator('input').fill('abc')
  await page.evaluate(`LiVue.navigate('/c')`)
  expect(await page.evaluate('asked')).toEqual(['Drop it?'])
  await press(page, 'Save')
  await arrivesAt(page, 'C')
  expect(user.asked).toEqual([])
})

test('rows, Vue components and hidden steps count as bound, and each form saves only its own', async ({
  edit,
}) => {
  class Forms extends Component {
    @State() rows = [{ name: 'a' }]
    @State() stars = 1
    @State() profile = { name: '', city: '' }
    @Action() save() {}
    render() {
      return html`<div>
        <form @submit.prevent="save()" v-confirm-leave>
          <input v-for="row in rows" class="row" v-model="row.name">
          <star-picker v-model="stars" /> <button>Save rows</button>
        </form>
        <form @submit.prevent="save()" v-confirm-leave>
          <input v-if="step === 1" id="name" v-model="profile.name"> <input v-else v-model="profile.city">
          <button type="button" @click="step++">Next</button> <button>Save profile</button>
        </form>
        <output>{{ livue.hasUnsaved }}</output>
      </div>
      @script
      return { step: ref(1) }
      @endscript`
    }
  }
  const { page } = await edit(Forms)
  for (const change of [() => page.locator('.row').fill('b'), () => page.evaluate('pick(5)')]) {
    await change()
    await expectUnsaved(page, true)
    await press(page, 'Save rows')
    await expectUnsaved(page, false)
  }
  await page.locator('#name').fill('Ada')
  await press(page, 'Next')
  await expectUnsaved(page, true)
  for (const [button, stillUnsaved] of [
    ['Save rows', true],
    ['Save profile', false],
    ['Save rows', false],
  ] as const) {
    if (button === 'Save rows' && !stillUnsaved) await page.locator('.row').fill('c')
    const answered = page.waitForResponse('**/livue/update')
    await press(page, button)
    await answered
    await expect.poll(() => page.evaluate(`LiVue.first().loading`)).toBe(false)
    await expectUnsaved(page, stillUnsaved)
  }
  await page.locator('.row').fill('d')
  const answered = page.waitForResponse('**/livue/update')
  await press(page, 'Save profile')
  await answered
  await expect.poll(() => page.evaluate(`LiVue.first().loading`)).toBe(false)
  await expectUnsaved(page, true)
})

test('an upload is unsaved while it is under way, and until it is submitted', async ({ edit }) => {
  class Photo extends Component {
    @Upload() photo = null
    @Action() save() {}
    render() {
      return html`<form v-confirm-leave @submit.prevent="save()">
        <input type="file" v-model="photo"><button>Save</button><output>{{ livue.hasUnsaved }}</output></form>`
    }
  }
  const { page, user } = await edit(Photo)
  const uploads = await gate(page, '**/livue/upload')
  await page
    .locator('input')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
  await uploads.held()
  await page.evaluate(`LiVue.navigate('/c')`)
  expect(user.asked).toEqual(['confirm'])
  uploads.open()
  await expect.poll(() => page.evaluate(`LiVue.first().uploading`)).toBe(false)
  await expectUnsaved(page, true)
  await press(page, 'Save')
  await expectUnsaved(page, false)
})

for (const [way, form] of Object.entries({
  'the browser': html`<form v-confirm-leave method="post" action="/c"><input v-model="text"><button>Send</button></form>`,
  'a visit': html`<form v-confirm-leave method="post" action="/save" x-navigate><input v-model="text"><button>Send</button></form>`,
  $post: html`<form v-confirm-leave @submit.prevent="$post('/save')"><input v-model="text"><button>Send</button></form>`,
})) {
  test(`a form that ${way} sends is not asked about`, async ({ edit }) => {
    class Sender extends Component {
      @State() text = ''
      render() {
        return form
      }
    }
    const { page, user } = await edit(Sender, {
      '/save': ((c, livue) => livue.handle(c.req.raw, (_, reply) => reply.redirect('/c#done'))) as never,
    })
    await page.locator('input').fill('draft')
    await press(page, 'Send')
    await arrivesAt(page, 'C')
    expect(user.asked).toEqual([])
  })
}

test('a persisted form asks only when the next page drops it', async ({ edit }) => {
  const kept = (title: string) =>
    (() => frame(title, html`<div data-livue-persist="form"><livue:subject /></div>`)) as never
  const { page, user } = await edit(Editor, { '/b': kept('B'), '/c': kept('C') })
  await page.locator('#body').fill('draft')
  await follow(page, 'To C')
  expect(user.asked).toEqual([])
  await press(page, 'To A')
  await expect.poll(() => user.asked).toEqual(['confirm'])
  await expect(page.locator('#body')).toHaveValue('draft')
})

test('a form in an x-data region is guarded too', async ({ site }) => {
  const { page } = await site(
    {
      '/a': () =>
        frame('A', html`<form x-data="{ text: 'a' }" v-confirm-leave><input x-model="text"></form>`),
    },
    { policy: () => undefined },
  )
  await page.evaluate('window.asked = 0; LiVue.setConfirmHandler(() => !++asked)')
  await page.locator('input').fill('draft')
  await page.evaluate(`LiVue.navigate('/b')`)
  expect(await page.evaluate('asked')).toBe(1)
  await page.locator('input').fill('a')
  await follow(page, 'To B')
})
