import {
  Action,
  Component,
  Computed,
  ObservedBy,
  Session,
  State,
  WithDirtyTracking,
  html,
} from 'livue/server'
import { expect, test, whenStarted } from '../support/browser.js'

test('@Session values outlast a reload and reach a new tab, by a cookie that scripts cannot read', async ({
  open,
  tabs,
}) => {
  let user = 'ada'
  class Settings extends Component {
    @Session() theme = 'light'
    @Session() size = 12
    render() {
      return html`<div><input id="theme" v-model.live="theme"><input id="size" v-model.live="size"><p>${this.theme} ${this.size}</p></div>`
    }
  }
  const { page, url } = await open(Settings, { identity: () => user })
  const other = await tabs.newPage()
  await other.goto(url)
  await whenStarted(other)
  await Promise.all([page.fill('#theme', 'dark'), other.fill('#size', '20')])
  await expect(page.locator('p')).toHaveText('dark 12')
  await expect(other.locator('p')).toHaveText('light 20')
  await page.reload()
  await expect(page.locator('p')).toHaveText('dark 20')
  expect(await tabs.cookies()).toMatchObject([{ name: 'livue_session', httpOnly: true, sameSite: 'Lax' }])

  user = ''
  await page.reload()
  await expect(page.locator('p')).toHaveText('light 12')
})

test('a persisted @Computed value lasts until it is forgotten', async ({ open }) => {
  let runs = 0
  class Rates extends Component {
    @State() amount = 1
    @Computed({ persist: true }) async rate() {
      return ++runs * 10
    }
    @Action() renew() {
      this.forgetComputed('rate')
    }
    async render() {
      return html`<div><input v-model.live="amount"><button @click="renew()">Renew</button><p>${this.amount * (await this.rate())}</p></div>`
    }
  }
  const { page } = await open(Rates)
  await page.fill('input', '3')
  await expect(page.locator('p')).toHaveText('30')
  await page.click('button')
  await expect(page.locator('p')).toHaveText('60')
})

test('the server sees as dirty what was sent live and what comes with the action', async ({ open }) => {
  class Profile extends WithDirtyTracking(Component) {
    @State() name = 'Ada'
    @State() city = 'London'
    saved?: object
    @Action() save() {
      this.saved = this.getDirty()
    }
    render() {
      return html`
        <div>
          <input id="name" v-model.live="name"><input id="city" v-model="city"><button @click="save()">Save</button>
          <p>${this.isDirty() ? `was ${this.getOriginal('name')}` : 'clean'} ${JSON.stringify(this.saved)}</p>
        </div>`
    }
  }
  const { page } = await open(Profile)
  await page.fill('#name', 'Grace')
  await expect(page.locator('p')).toHaveText('was Ada')
  await page.fill('#city', 'Arlington')
  await page.click('button')
  await expect(page.locator('p')).toHaveText('clean {"name":"Grace","city":"Arlington"}')
  await page.click('button')
  await expect(page.locator('p')).toHaveText('clean {}')
})

test('an observer that halts a write or a call leaves the page as the server has it', async ({ open }) => {
  @ObservedBy({ updating: (_, __, value) => value <= 10, calling: ({ count }) => count < 10 })
  class Capped extends Component {
    @State() count = 9
    @Action() add() {
      return ++this.count
    }
    render() {
      return html`<p>{{ count }}</p>`
    }
  }
  const { page } = await open(Capped)
  const results = await page.evaluate(async () => {
    const livue = LiVue.first()
    livue.set('count', 99)
    return [await livue.call('add'), await livue.call('add')]
  })
  expect(results).toEqual([10, undefined])
  await expect(page.locator('p')).toHaveText('10')
})
