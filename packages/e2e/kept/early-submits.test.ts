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
}

const nested = html`<form>${field}${html`<button @click.prevent="signIn()">Go</button>`}</form>`

test.for(Object.entries({ ...FORMS, 'a handler in a nested view': nested }))(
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

test('with scripts off, only a form that names its method or action is sent', async ({ open, browser }) => {
  const search = html`<form action="/" @submit.prevent="signIn()"><input name="q"></form>`
  const { url } = await open(createSignIn(html`${Object.values(FORMS)}${search}`).SignIn)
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
})
