import { readFileSync } from 'node:fs'
import { Action, Component, Island, Reactive, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

@Island()
class Reef extends Component {
  @Reactive() label = ''
  @State() depth = 0
  @State() taps = 0
  @Action() rename(label: string) {
    this.label = label
  }
  @Action() tap() {
    this.taps++
  }
  render() {
    return html`<li>
      <button @click="tap()">${this.label} ${this.taps} {{ appNumber }}</button>
      ${this.depth > 0 && html`<ul><livue:reef label="${this.label}+" :depth="${this.depth - 1}" /></ul>`}
    </li>`
  }
}

const countApps = `window.apps = 0; window.closed_ = 0
  addEventListener('livue:init', () => {
    window.served = [...document.querySelectorAll('button')]
    LiVue.setup((app) => { app.config.globalProperties.appNumber = '#' + ++apps; app.onUnmount(() => closed_++) })
  })`

test("nested islands start with the page, each in its own app and on the server's nodes", async ({
  open,
}) => {
  const { page } = await open(html`<ul><livue:reef label="a" :depth="${2}" /></ul>`, {
    components: { Reef },
    before: (page) => page.addInitScript(countApps),
  })
  const buttons = page.locator('button')
  await expect(buttons).toHaveText(['a 0 #1', 'a+ 0 #2', 'a++ 0 #3'])
  expect(await page.evaluate(`served.map((button) => button.isConnected)`)).toEqual([true, true, true])
  await buttons.nth(2).click()
  await buttons.nth(0).click()
  await expect(buttons).toHaveText(['a 1 #1', 'a+ 0 #2', 'a++ 1 #3'])
  await page.evaluate(`LiVue.first().call('rename', 'b')`)
  await expect(buttons).toHaveText(['b 1 #1', 'b+ 0 #2', 'b++ 1 #3'])
})

test('islands are added, moved, hidden and removed like any child', async ({ open }) => {
  class Sea extends Component {
    @State() names = ['a', 'b']
    @State() isShown = true
    render() {
      return html`<div>
        <ul>${this.names.map((name) => html`<livue:reef key="${name}" label="${name}" />`)}</ul>
        <ol><template v-if="isShown"><livue:reef label="z" /></template></ol>
      </div>`
    }
  }
  const { page } = await open(Sea, { components: { Reef }, before: (page) => page.addInitScript(countApps) })
  const buttons = page.locator('button')
  const show = (names: string[]) =>
    page.evaluate(`LiVue.first().set('names', ${JSON.stringify(names)}); LiVue.first().sync()`)
  await buttons.nth(0).click()
  await buttons.nth(2).click()
  await expect(buttons).toHaveText(['a 1 #2', 'b 0 #3', 'z 1 #4'])
  await show(['c', 'b', 'a'])
  await expect(buttons).toHaveText(['c 0 #5', 'b 0 #3', 'a 1 #2', 'z 1 #4'])
  await show(['a'])
  await page.evaluate(`LiVue.first().set('isShown', false)`)
  await expect(buttons).toHaveText(['a 1 #2'])
  expect(await page.evaluate('closed_')).toBe(3)
  await page.evaluate(`LiVue.first().set('isShown', true)`)
  await expect(buttons).toHaveText(['a 1 #2', 'z 1 #6'])
  await show([])
  await expect(buttons).toHaveText(['z 1 #6'])
  expect(await page.evaluate(`[closed_, LiVue.all().length]`)).toEqual([4, 2])
})

test('teleported content crosses islands, and stays bound to its source', async ({ open }) => {
  @Island()
  class Tray extends Component {
    render() {
      return html`<aside><teleport-target name="tray"></teleport-target></aside>`
    }
  }
  @Island()
  class Sender extends Reef {
    render() {
      return html`<div><teleport-origin to="tray"><button @click="tap()">${this.taps} {{ taps }}</button></teleport-origin></div>`
    }
  }
  class Shell extends Component {
    @State() isSending = true
    render() {
      return html`<main>${this.isSending && html`<livue:sender />`}<livue:tray /></main>`
    }
  }
  const script = readFileSync(new URL('../../teleport/dist/teleport.js', import.meta.url), 'utf8')
  const view = html`<livue:shell />
    <script src="/teleport.js" defer></script>`
  const { page } = await open(view, {
    components: { Shell, Tray, Sender },
    routes: (app) =>
      app.get('/teleport.js', (c) =>
        c.body(
          `addEventListener('livue:init', () => { ${script}\n; LiVue.setup((app) => app.use(LiVueTeleport.TeleportPlugin)) })`,
          200,
          { 'Content-Type': 'text/javascript' },
        ),
      ),
  })
  await page.click('aside button')
  await expect(page.locator('aside')).toHaveText('1 1')
  await page.evaluate(`LiVue.first().toggle('isSending')`)
  await expect(page.locator('aside')).toHaveText('')
})
