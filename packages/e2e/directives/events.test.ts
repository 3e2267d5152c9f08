import { Action, Component, State, html, type View } from 'livue/server'
import { expect, test } from '../support/browser.js'

/** A component that shows `content` and lists the calls that it gets. */
const recorder = (content: View) =>
  class extends Component {
    @State() calls: string[] = []
    @State() text = ''
    @State() isOn = false
    @Action() note(...params: unknown[]) {
      this.calls.push(params.join('+') || 'bare')
    }
    render() {
      return html`<div><output>${this.calls.join(' ')}</output><i>${this.text}</i>${content}</div>`
    }
  }

test('v-click takes a name, a list, an argument, a call or a statement', async ({ open }) => {
  const { page, requests } = await open(
    recorder(html`
      <button v-click="note">1</button> <button v-click="'note'">2</button>
      <button v-click="['note', 'a', ${'"b'}]">3</button> <button v-click:note="[1, 2]">4</button>
      <button v-click:note>5</button> <button v-click="note(${7}, $event.type)">6</button>
      <button v-click="isOn ? 'note' : null">7</button> <button v-click="isOn = true; note('on')">8</button>
      <button v-for="n in [calls.length]" v-click="['note', n > 0]">9</button>`),
  )
  expect(requests).toEqual([])
  for (let index = 1; index <= 8; index++) await page.getByRole('button', { name: `${index}` }).click()
  const first = 'bare bare a+"b 1+2 bare 7+click on'
  await expect(page.locator('output')).toHaveText(first)
  await page.getByRole('button', { name: '9' }).click()
  await expect(page.locator('output')).toHaveText(`${first} true`)
})

test('modifiers guard the call', async ({ open }) => {
  const { page, url } = await open(
    recorder(html`
      <p v-click="note('outer')"><a href="/away" v-click.stop.prevent.once="note('once')">once</a></p>
      <form v-submit="note('submit')"><button>send</button></form>
      <input v-keydown.enter.ctrl="note('ctrl')" v-keydown.escape="note('escape')">
      <button v-click.confirm="note('sure')" data-confirm="Really?">ask</button>
      <b v-dblclick.outside="note('outside')">inside</b>`),
  )
  const answers = [false, true]
  const questions: string[] = []
  page.on('dialog', (dialog) => {
    questions.push(dialog.message())
    void (answers.shift() ? dialog.accept() : dialog.dismiss())
  })
  await page.getByText('once', { exact: true }).click()
  await page.getByText('send').click()
  for (const key of ['Enter', 'x', 'Control+Enter', 'Escape']) await page.locator('input').press(key)
  await page.getByText('ask').click()
  await page.getByText('ask').click()
  await page.getByText('inside').dblclick()
  await page.locator('input').dblclick()
  await expect(page.locator('output')).toHaveText('once submit ctrl escape sure outside')
  expect([questions, page.url()]).toEqual([['Really?', 'Really?'], `${url}/`])
})

test('debounce keeps the last event and throttle the first', async ({ open }) => {
  const { page } = await open(
    recorder(
      html`<input v-input.debounce.300ms="note($event.target.value)" v-keyup.throttle.1s="note($event.key)">`,
    ),
    { before: (tab) => tab.clock.install() },
  )
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.locator('input').pressSequentially('abc')
  await page.clock.resume()
  await expect(page.locator('output')).toHaveText('a abc')
})

test('a directive with nothing to call says so', async ({ open, logged }) => {
  const { page } = await open(recorder(html`<button v-click="misspelt">go</button>`))
  await page.getByText('go').click()
  await expect.poll(() => logged.splice(0).join()).toContain('has no action to call')
})

test('v-init calls once, and v-intersect on entering and leaving', async ({ open }) => {
  const { page } = await open(
    recorder(html`<p v-init="note('init')" style="height: 3000px"></p>
      <p id="end" v-intersect="note('in')" v-intersect:leave="note('out')" v-intersect.once.half="note('once')">end</p>`),
  )
  const output = page.locator('output')
  await expect(output).toHaveText('init')
  await page.locator('#end').scrollIntoViewIfNeeded()
  // The browser calls two observers in either order.
  await expect(output).toHaveText(/^init (in once|once in)$/)
  await page.evaluate('scrollTo(0, 0)')
  await expect(output).toHaveText(/^init (in once|once in) out$/)
  await page.locator('#end').scrollIntoViewIfNeeded()
  await expect(output).toHaveText(/^init (in once|once in) out in$/)
})

test.for([
  html`<input v-model="text" v-watch>`,
  html`<p v-watch.debounce.20ms="text"><input v-model="text"></p>`,
  html`<input v-model="text" v-watch.blur="'text'">`,
])('v-watch syncs a field that changes (%#)', async (content, { open }) => {
  const { page } = await open(recorder(content))
  await page.waitForLoadState('networkidle')
  await page.locator('input').fill('typed')
  await page.locator('input').blur()
  await expect(page.locator('i')).toHaveText('typed')
})

test('v-transition names its element and animates updates', async ({ open }) => {
  const { page } = await open(recorder(html`<button v-transition="'hero'" @click="note()">go</button>`))
  await expect(page.getByText('go')).toHaveCSS('view-transition-name', 'hero')
  await page.evaluate(`{ const start = document.startViewTransition.bind(document); window.started = 0
    document.startViewTransition = (update) => (started++, start(update)); 0 }`)
  await page.getByText('go').click()
  await expect(page.locator('output')).toHaveText('bare')
  expect(await page.evaluate('started')).toBe(1)
})

test('a plugin is installed once, and hears the hooks', async ({ open }) => {
  const { page } = await open(recorder(html`<button v-tag @click="note(answer)">go</button>`), {
    before: (tab) =>
      tab.addInitScript(`window.heard = []; addEventListener('livue:init', () => {
        const plugin = { name: 'probe', install(api, { answer }) {
          api.directive('tag', (element) => (element.id = 'tagged'))
          api.composable('answer', answer)
          for (const name of ['component.init', 'request.started', 'template.updated', 'request.finished'])
            api.hook(name, ({ component }) => heard.push(name + ':' + component.$name))
        } }
        LiVue.use(plugin, { answer: 42 }).use(plugin, { answer: 0 })
      })`),
  })
  await page.locator('#tagged').click()
  await expect(page.locator('output')).toHaveText('42')
  await expect
    .poll(() => page.evaluate(`heard.join(' ').replaceAll(':subject', '')`))
    .toBe('component.init request.started template.updated request.finished')
  await expect(page.evaluate(`LiVue.hook('nope', () => {})`)).rejects.toThrow('Use one of: component.init')
})

test('an action may have a name that JavaScript reserves', async ({ open }) => {
  class Rows extends Component {
    @State() row = { id: 4 }
    @State() calls: string[] = []
    @Action() delete(first: number, second: number) {
      this.calls.push(`delete ${first} ${second}`)
    }
    @Action() export() {
      this.calls.push('export')
    }
    render() {
      return html`<div v-init="export()">
        <button v-click="delete(row.id, ${7})">1</button> <button v-click="export">2</button>
        <output>${this.calls.join()}</output>
      </div>`
    }
  }
  const { page } = await open(Rows)
  for (const button of await page.locator('button').all()) await button.click()
  await expect(page.locator('output')).toHaveText('export,delete 4 7,export')
})
