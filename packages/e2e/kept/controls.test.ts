import { Action, Component, Composable, Confirm, ErrorBoundary, Guarded, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'
import { NOTICE, UPDATE, forgetFailures } from './support.js'

class Profile extends Component {
  @State() name = ''
  @State() city = ''
  @Guarded() saves = 0
  @Action() save() {
    this.saves++
  }
  @Action() check() {}
  render() {
    return html`<form @submit.prevent="save()">
      <input id="blur" v-model.live.blur="name"><input id="check" v-model="name" @change="check()">
      <input id="live" v-model.live="city">
      <button id="attr" x-loading.attr="disabled">Save</button>
      <button id="bound" :disabled="livue.loading">Save</button>
      <button id="removed" x-loading.remove>Save</button>
      <output>${this.saves} ${this.name}${this.city}</output>
    </form>`
  }
}

test.for([
  ['#blur', '#attr'],
  ['#blur', '#bound'],
  ['#blur', '#removed'],
  ['#check', '#attr'],
])(
  'the request that leaving %s sends does not swallow the click on %s',
  async ([field, button], { open }) => {
    const { page } = await open(Profile)
    const requests = await gate(page)
    await page.locator(field).pressSequentially('Ada')
    await page.hover(button)
    await page.mouse.down()
    await requests.held()
    await page.mouse.up()
    await expect(page.locator('#attr')).toBeDisabled()
    requests.open()
    await expect(page.locator('output')).toHaveText('1 Ada')
  },
)

test('Enter submits while a live sync is under way', async ({ open }) => {
  const { page } = await open(Profile)
  const requests = await gate(page)
  await page.fill('#live', 'Oslo')
  await requests.held()
  await page.keyboard.press('Enter')
  requests.open()
  await expect(page.locator('output')).toHaveText('1 Oslo')
})

class Choices extends Component {
  @State() isDone = false
  @State() size = 's'
  @Action() toggle() {
    this.isDone = !this.isDone
  }
  @Confirm('Sure?') @Action() ask() {
    this.isDone = true
  }
  @Action() ignore() {}
  render() {
    return html`<div>
      <input type="checkbox" id="toggle" checked="${this.isDone}" @change="toggle()">
      <input type="checkbox" id="ignore" checked="${this.isDone}" @click="ignore()">
      <input type="checkbox" id="bound" :checked="isDone" v-change="'ignore'">
      <input type="checkbox" id="ask" checked="${this.isDone}" @change="ask()">
      <input type="checkbox" id="free" @change="ignore()">
      ${['s', 'm'].map((size) => html`<input type="radio" name="size" id="${size}" checked="${size === this.size}" @change="ignore()">`)}
      <select @change="ignore()">${['m', 's'].map((size) => html`<option selected="${size === this.size}">${size}</option>`)}</select>
      <input id="text" value="${this.size}" @change="ignore()">
    </div>`
  }
}

test('a choice that the server refuses, ignores or is never asked about goes back', async ({
  open,
  logged,
}) => {
  const { page } = await open(Choices)
  await page.route(UPDATE, (route) => route.fulfill({ status: 403, body: '' }), { times: 1 })
  await page.click('#toggle')
  await expect(page.locator(NOTICE)).toContainText('not allowed')
  await page.fill('#text', 'typed')
  for (const id of ['#free', '#ignore', '#bound', '#ask', '#m']) await page.click(id)
  await page.selectOption('select', 'm')
  await expect(page.locator('select')).toHaveValue('s')
  expect(await page.evaluate(`[...document.querySelectorAll('input:checked')].map(({ id }) => id)`)).toEqual([
    'free',
    's',
  ])
  await expect(page.locator('#text')).toHaveValue('typed')
  await page.click('#toggle')
  await expect(page.locator('#ignore')).toBeChecked()
  await expect(page.locator('#toggle')).toBeChecked()
  forgetFailures(logged)
})

test('a reset goes back to what the server last chose, and a prevented one does nothing', async ({
  open,
}) => {
  class Editor extends Component {
    @State() title = 'first'
    @State() isLocked = false
    updatedTitle() {
      this.title = this.title.toLowerCase()
    }
    @Action() next() {
      this.title = 'second'
    }
    render() {
      return html`<div>
        <form id="form" @reset="isLocked && $event.preventDefault()"><button type="reset">Reset</button></form>
        <input id="title" form="form" v-model.live="title"><input type="checkbox" v-model="isLocked">
        <button id="next" @click="next()">Next</button><output>${this.title}</output>
      </div>`
    }
  }
  const { page } = await open(Editor)
  await page.click('#next')
  await expect(page.locator('#title')).toHaveValue('second')
  await page.fill('#title', 'EDITED')
  await expect(page.locator('output')).toHaveText('edited')
  await page.check('[type=checkbox]')
  await page.click('[type=reset]')
  expect(await page.evaluate('LiVue.first().state.title')).toBe('edited')
  await page.uncheck('[type=checkbox]')
  await page.click('[type=reset]')
  await expect(page.locator('output')).toHaveText('second')
  await expect(page.locator('#title')).toHaveValue('second')
})

test('two quick calls of an action that withdraws itself count once', async ({ open }) => {
  @ErrorBoundary()
  class Gate extends Component {
    @Guarded() exits = 0
    @Composable() useAuth() {
      return this.exits > 0 ? {} : { leave: () => this.exits++, stay() {} }
    }
    render() {
      return html`<div><button @click="auth.leave(), auth.leave()">Leave</button><output>${this.exits}</output></div>`
    }
  }
  const { page } = await open(Gate)
  await page.click('button')
  await expect(page.locator('output')).toHaveText('1')
  await expect(page.locator(NOTICE)).toHaveCount(0)
})

test('a call that an earlier one has withdrawn fails alone', async ({ open, logged }) => {
  @ErrorBoundary()
  class Gate extends Component {
    @Guarded() exits = 0
    @Composable() useAuth() {
      return this.exits > 0 ? {} : { leave: () => this.exits++, stay() {} }
    }
    render() {
      return html`<div><button @click="auth.leave(), auth.stay()">Leave</button><output>${this.exits}</output></div>`
    }
  }
  const { page } = await open(Gate)
  await page.click('button')
  await expect(page.locator('output')).toHaveText('1')
  await expect(page.locator('[data-livue-notice=refused]')).toBeVisible()
  forgetFailures(logged)
})

test("a select with a bound value shows the server's choice once its action has ended", async ({ open }) => {
  class Status extends Component {
    @State() status = 'open'
    @Action() choose(status: string) {
      if (status !== 'refused') this.status = status
    }
    render() {
      const options = ['done', 'open', 'refused'].map((name) => html`<option>${name}</option>`)
      return html`<div>
        <select :value="status" @change="choose($event.target.value)">${options}</select>
        ${html`<select value="${this.status}" @change="choose($event.target.value)">${options}</select>`}
      </div>`
    }
  }
  const { page } = await open(Status)
  const selects = await page.locator('select').all()
  for (const [index, choice, shown] of [
    [0, 'refused', 'open'],
    [1, 'refused', 'open'],
    [1, 'done', 'done'],
    [0, 'open', 'open'],
  ] as const) {
    await selects[index].selectOption(choice)
    for (const select of selects) await expect(select).toHaveValue(shown)
  }
})
