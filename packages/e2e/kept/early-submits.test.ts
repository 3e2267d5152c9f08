import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { h } from 'vue'
import { Action, Component, State, html, type View } from 'livue/server'
import { expect, gate, test, whenStarted } from '../support/browser.js'

function createSignIn(view: View) {
  const calls: string[] = []
  class SignIn extends Component {
    @State() password = ''
    @Action() signIn() {
      calls.push(this.password)
    }
    render() {
      return html`<div>${view}</div>`
    }
  }
  return { SignIn, calls }
}

const field = html`<input type="password" name="password" v-model="password">`
const FORMS = {
  'a submit handler': html`<form @submit.prevent="signIn()">${field}<button>Go</button></form>`,
  'no button': html`<form @submit.prevent="signIn()">${field}</form>`,
  'v-submit': html`<form v-submit="'signIn'">${field}<button>Go</button></form>`,
  "a button's handler": html`<form>${field}<button @click.prevent="signIn()">Go</button></form>`,
  'a form that Vue makes anew': html`<component :is="'section'"><form @submit.prevent="signIn()">${field}<button>Go</button></form></component>`,
  'a handler in a nested view': html`<form>${field}${html`<button @click.prevent="signIn()">Go</button>`}</form>`,
  'a handler above a nested view': html`<div @submit.prevent="signIn()"><div></div>${html`<form>${field}</form>`}</div>`,
  "a key's handler in a list": html`<form>${[html`<input v-model="password" name="password" @keydown.enter.prevent="signIn()">`]}<button @click.prevent="signIn()">Go</button></form>`,
}

test.for(Object.entries(FORMS))(
  'a submit before start-up is held, then run once: %s',
  async ([, view], { open }) => {
    const { SignIn, calls } = createSignIn(view)
    let script
    const { page, url } = await open(SignIn, {
      started: false,
      before: async (page) => (script = await gate(page, '**/livue.slim.js')),
    })
    await page.fill('input', 'hunter2')
    await page.keyboard.press('Enter')
    await page.keyboard.press('Enter')
    script.open()
    await whenStarted(page)
    await expect.poll(() => calls).toEqual(['hunter2'])
    await page.evaluate('LiVue.first().sync()')
    expect([calls, page.url()]).toEqual([['hunter2'], `${url}/`])
    expect(await page.locator('form').evaluate((form) => form.getAttributeNames())).toEqual([])
  },
)

test('with scripts off, a form that only a handler submits is not sent', async ({ open, browser }) => {
  const search = html`<form action="/" x-data @submit.prevent="0"><input name="q"></form>`
  const { SignIn } = createSignIn(html`${Object.values(FORMS)}`)
  const region = html`<form x-data @submit.prevent="0"><input name="word"></form>`
  const { url } = await open(html`<livue:sign-in />${region}${search}`, {
    csp: false,
    components: { 'sign-in': SignIn },
  })
  const page = await browser.newPage({ javaScriptEnabled: false })
  const addresses: string[] = []
  page.on('request', (request) => request.isNavigationRequest() && addresses.push(request.url()))
  await page.goto(url)
  for (const input of await page.locator('input').all()) {
    await input.fill('text')
    await input.press('Enter')
  }
  await page.waitForURL('**/?q=text')
  expect(addresses).toEqual([`${url}/`, `${url}/?q=text`])
  await page.close()
})

test('a plain HTML form is held too', async ({ open }) => {
  const view = html`<form x-data="{ word: '', sent: '' }" @submit.prevent="sent = word"><input name="word" x-model="word"><output x-text="sent"></output></form>`
  let script
  const { page, url } = await open(view, {
    csp: false,
    started: false,
    before: async (page) => (script = await gate(page, '**/livue.slim.js')),
  })
  await page.fill('input', 'early')
  await page.keyboard.press('Enter')
  script.open()
  await expect(page.locator('output')).toHaveText('early')
  expect(page.url()).toBe(`${url}/`)
  expect(await page.locator('form').getAttribute('method')).toBeNull()
})

const ALPINE = createRequire(import.meta.url).resolve('alpinejs/dist/cdn.min.js')

test.for([false, true])(
  "Alpine's form is its own again after start-up, with customVue: %s",
  async (customVue, { open }) => {
    const view = html`<form x-data @submit.prevent="$el.submit()"><input name="q"></form><script src="/alpine.js"></script>`
    const { page } = await open(view, {
      csp: false,
      customVue,
      started: false,
      routes: (app) =>
        app.get('/alpine.js', (c) =>
          c.body(readFileSync(ALPINE), 200, { 'Content-Type': 'text/javascript' }),
        ),
    })
    await page.fill('input', 'boots')
    await page.keyboard.press('Enter')
    await page.waitForURL('**/?q=boots')
  },
)

/** Loads a page whose runtime waits until `start()`. */
async function openUnstarted(open, subject, options = {}) {
  let script
  const before = async (page) => (script = await gate(page, '**/livue.slim.js'))
  const opened = await open(subject, { ...options, started: false, before })
  const start = () => (script.open(), whenStarted(opened.page))
  return { ...opened, start }
}

function createList(view: View) {
  const calls: unknown[] = []
  class List extends Component {
    @State() text = ''
    @Action() note(what: unknown) {
      calls.push(what)
    }
    render() {
      return html`<div>${view}</div>`
    }
  }
  return { List, calls }
}

test('clicks before start-up run once each, in order, with what was typed', async ({ open }) => {
  const { List, calls } = createList(html`<input v-model="text">
    <button @click="note(text)"><b>Save</b></button> <a href="#" @click.prevent="note('link')">Link</a>
    <p @click.shift="note('shift')">Row</p> <form><button type="button" v-click="note('directive')">Add</button></form>
    <label><input type="checkbox" @click="note('tick')">Tick</label>`)
  const { page, url, start } = await openUnstarted(open, List)
  await page.getByRole('textbox').fill('typed')
  await page.getByText('Tick').click()
  await page.getByText('Save').dblclick()
  await page.getByRole('button', { name: 'Save' }).click({ position: { x: 2, y: 2 } })
  await page.getByText('Link').click()
  await page.getByText('Row').click({ modifiers: ['Shift'] })
  await page.getByText('Add').press('Enter')
  await start()
  await expect.poll(() => calls).toHaveLength(5)
  await page.getByText('Link').click()
  await expect.poll(() => calls).toEqual(['tick', 'typed', 'link', 'shift', 'directive', 'link'])
  await expect(page.getByRole('checkbox')).toBeChecked()
  expect(page.url()).toBe(`${url}/`)
})

test('what HTML does by itself is done at once, and not again', async ({ open }) => {
  const { List } = createList(html`<details><summary>More</summary>Text</details>
    <button popovertarget="tip">Tip</button><p id="tip" popover="manual">Hint</p><a href="#end">End</a>`)
  const { page, url, start } = await openUnstarted(open, List)
  for (const text of ['More', 'End', 'Tip']) await page.getByText(text).click()
  const state = async () => [await page.locator('[open],:popover-open').count(), page.url()]
  expect(await state()).toEqual([2, `${url}/#end`])
  await start()
  expect(await state()).toEqual([2, `${url}/#end`])
})

test("a click on a component's stand-in reaches the component, in its own row", async ({ open }) => {
  const rows = [1, 2].map((id) => html`<li><UiButton @click="note(${id})">Remove</UiButton></li>`)
  const { List, calls } = createList(html`<ul>${rows}</ul>`)
  const { page, start } = await openUnstarted(open, List)
  await page.getByText('Remove').last().click()
  await page.evaluate(`addEventListener('livue:init', () => LiVue.setup((app) =>
    app.component('UiButton', { render() { return Vue.h('button', Vue.h('span', this.$slots.default())) } })))`)
  await start()
  await expect.poll(() => calls).toEqual([2])
})

test('a click whose button is gone at start-up gets a notice', async ({ open, logged }) => {
  const { List, calls } = createList(html`<UiMenu><button @click="note(1)">Remove</button></UiMenu>`)
  const { page, start } = await openUnstarted(open, List)
  await page.getByText('Remove').click()
  await page.evaluate(
    `addEventListener('livue:init', () => LiVue.setup((app) => app.component('UiMenu', () => Vue.h('hr'))))`,
  )
  await start()
  await expect(page.locator('[data-livue-notice]')).toBeVisible()
  expect([calls, logged.splice(0)]).toEqual([[], [expect.stringContaining('before start-up')]])
})

test('the form of a Vue component that the server has rendered is held', async ({ open }) => {
  const UiForm = {
    setup:
      (_, { slots }) =>
      () =>
        h('form', slots.default()),
  }
  const { SignIn, calls } = createSignIn(html`<UiForm @submit.prevent="signIn()">${field}</UiForm>`)
  const { page, url, start } = await openUnstarted(open, SignIn, {
    vue: (app) => app.component('UiForm', UiForm),
  })
  await page.fill('input', 'hunter2')
  await page.keyboard.press('Enter')
  await page.evaluate(`addEventListener('livue:init', () => LiVue.setup((app) =>
    app.component('UiForm', { render() { return Vue.h('form', this.$slots.default()) } })))`)
  await start()
  await expect.poll(() => calls).toEqual(['hunter2'])
  expect(page.url()).toBe(`${url}/`)
})

test.for([
  html`<input v-model="text" @keyup.enter="note(text)">`,
  html`<form><input name="text" v-model="text" @keydown.enter.prevent="note(text)"></form>`,
  html`<form @submit.prevent="note(text)"><input v-model="text" @keydown.esc="note('other key')"></form>`,
])('Enter before start-up runs its handler once, and sends nothing else: %$', async (view, { open }) => {
  const { List, calls } = createList(view)
  const { page, url, start } = await openUnstarted(open, List)
  await page.fill('input', 'typed')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Enter')
  await start()
  await expect.poll(() => calls).toEqual(['typed'])
  await page.evaluate(`LiVue.first().call('note', 'last')`)
  expect([calls, page.url()]).toEqual([['typed', 'last'], `${url}/`])
})

test('a click before start-up waits for the code of its directive', async ({ open }) => {
  const { page, url, start } = await openUnstarted(
    open,
    createList(html`<button v-navigate="'/?page=2'">Next</button>`).List,
  )
  await page.click('button')
  await start()
  await expect(page).toHaveURL(`${url}/?page=2`)
})

test('text typed in a contenteditable before start-up stays, with its caret', async ({ open }) => {
  const { List, calls } = createList(
    html`<h1 contenteditable @input="note($event.target.textContent)">${'Title'}</h1>`,
  )
  const { page, start } = await openUnstarted(open, List)
  await page.click('h1')
  await page.keyboard.press('Home')
  await page.keyboard.type('My')
  await start()
  await expect.poll(() => calls).toEqual(['MyTitle'])
  await page.keyboard.type('!')
  await expect(page.locator('h1')).toHaveText('My!Title')
})

test("a click on a visit's page waits until that page has started", async ({ open }) => {
  const { List, calls } = createList(html`<input v-model="text"><button @click="note('saved')">Save</button>`)
  const { page } = await open(createList(html`<a v-navigate href="/next">Next</a>`).List, {
    components: { next: List },
    routes: (app, livue) => app.get('/next', (c) => livue.render(c.req.raw, html`<livue:next />`)),
  })
  const forms = await gate(page, '**/livue.slim.forms.js')
  await page.click('a')
  await page.click('button')
  forms.open()
  await expect.poll(() => calls).toEqual(['saved'])
})

test('Enter in a component that has mounted runs once, while the rest of the page still starts', async ({
  open,
}) => {
  const { List, calls } = createList(
    html`<input @keyup.enter="note('enter')"><button @click="note('click')">Go</button>`,
  )
  const { page, start } = await openUnstarted(open, List)
  const replay = await gate(page, '**/livue.slim.replay.js')
  await page.click('button')
  await start()
  await replay.held()
  await page.press('input', 'Enter')
  await expect.poll(() => calls).toEqual(['enter'])
  replay.open()
  await expect.poll(() => calls).toContain('click')
  await page.evaluate(`LiVue.first().call('note', 'last')`)
  expect(calls).toEqual(['enter', 'click', 'last'])
})
