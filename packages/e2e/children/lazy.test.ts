import { Component, Defer, Island, Lazy, Modelable, On, Reactive, State, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Card extends Component {
  @Reactive() city = ''
  @State() log = ''
  mount() {
    this.log = 'mounted'
  }
  @On('ping') ping() {
    this.log += ' pinged'
  }
  placeholder({ city }: { city: string }) {
    return html`<p class="card">Waiting for ${city}</p>`
  }
  render() {
    return html`<section class="card" @click="ping()">${this.city} ${this.log}{{ mark }}</section>
      @script
      return { mark: '!' }
      @endscript`
  }
}

@Lazy()
class LazyCard extends Card {}
@Defer()
class DeferredCard extends Card {}
@Defer()
@Island()
class IslandCard extends Card {}

class Report extends Component {
  @State() city = 'Brest'
  render() {
    return html`<main><livue:island-card city="Lima" /><div style="height: 4000px"></div><livue:lazy-card city="${this.city}" ref="far" /></main>`
  }
}

const components = { LazyCard, DeferredCard, IslandCard, Report }

test('deferred components load in one request, at top level and nested, and a lazy one when it is near', async ({
  open,
}) => {
  const { page, requests } = await open(
    html`<livue:deferred-card city="Oslo" /><livue:report /><livue:deferred-card city="Cork" />`,
    { components },
  )
  const cards = page.locator('.card')
  await expect(cards).toHaveText(['Oslo mounted!', 'Lima mounted!', 'Waiting for Brest', 'Cork mounted!'])
  expect(requests.map(({ updates }) => updates.length)).toEqual([3])

  await cards.nth(2).scrollIntoViewIfNeeded()
  await expect(cards.nth(2)).toHaveText('Brest mounted!')
  await cards.nth(2).click()
  await page.evaluate(`LiVue.getByName('Report')[0].$refresh()`)
  await expect(cards).toHaveText(['Oslo mounted!', 'Lima mounted!', 'Brest mounted pinged!', 'Cork mounted!'])
})

test('a placeholder hears no event, keeps up with reactive props, and loads before it runs an action', async ({
  open,
}) => {
  const { page } = await open(Report, { components })
  const cards = page.locator('.card')
  await expect(cards.first()).toHaveText('Lima mounted!')
  await page.evaluate(`LiVue.dispatch('ping'); LiVue.first().set('city', 'Riga'); LiVue.first().sync()`)
  await expect(cards).toHaveText(['Lima mounted pinged!', 'Waiting for Brest'])
  await page.evaluate(`LiVue.first().refs.far.call('ping')`)
  await expect(cards.last()).toHaveText('Riga mounted pinged!')
})

test('a failed load can be retried, and is when the network comes back', async ({ open, logged }) => {
  let failures = 2
  @Defer()
  class Flaky extends Component {
    mount() {
      if (failures-- > 0) throw new Error('The database is away.')
    }
    render() {
      return html`<p>Loaded</p>`
    }
  }
  const { page } = await open(html`<livue:flaky /><livue:flaky />`, { components: { Flaky } })
  await expect(page.getByRole('button', { name: 'Try again' })).toHaveCount(2)
  await page.getByRole('button').first().click()
  await expect(page.locator('p')).toHaveCount(1)
  await page.evaluate(`dispatchEvent(new Event('online'))`)
  await expect(page.locator('p')).toHaveCount(2)
  expect(logged.splice(0)).toEqual([
    expect.stringContaining('database is away'),
    expect.stringContaining('database is away'),
  ])
})

test('a bound child that loads late takes what its parent holds by then', async ({ open }) => {
  @Defer()
  class Echo extends Component {
    @Modelable() value = ''
    render() {
      return html`<p>{{ value }}</p>`
    }
  }
  class Owner extends Component {
    @State() name = 'Ada'
    render() {
      return html`<div><input v-model="name"><livue:echo model="name" /></div>`
    }
  }
  let network!: Awaited<ReturnType<typeof gate>>
  const { page } = await open(Owner, {
    components: { Echo },
    before: async (page) => (network = await gate(page)),
  })
  await network.held()
  await page.fill('input', 'Grace')
  network.open()
  await expect(page.locator('p')).toHaveText('Grace')
  await expect(page.locator('input')).toHaveValue('Grace')
})
