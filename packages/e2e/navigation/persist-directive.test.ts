import { Action, Component, State, createLiVue, html } from 'livue/server'
import { testComponent } from 'livue/testing'
import { expect, test } from '../support/browser.js'

class Player extends Component {
  @State() track = 1
  @Action() next() {
    this.track++
  }
  render() {
    return html`<button @click="next()">${this.track}</button>`
  }
}

const NAME = 'a "player"'
const layout = (title) =>
  html`<h1>${title}</h1><a href="/two" x-navigate>two</a> @persist(${NAME})<livue:player />@endpersist <p>@@persist('x')</p>`

test('@persist keeps its content through a visit', async ({ open }) => {
  const { page } = await open(layout('One'), {
    components: { player: Player },
    routes: (app, livue) => app.get('/two', (c) => livue.render(c.req.raw, layout('Two'))),
  })
  await page.click('button')
  await expect(page.locator('button')).toHaveText('2')
  await page.click('a')
  await expect(page.locator('h1')).toHaveText('Two')
  await expect(page.locator('div:has(> button)')).toHaveAttribute('data-livue-persist', NAME)
  await expect(page.locator('button')).toHaveText('2')
  await expect(page.locator('p')).toHaveText("@persist('x')")
})

test("it is the same attribute in a component's view", async () => {
  class Radio extends Component {
    render() {
      return html`@persist('radio')<audio></audio>@endpersist`
    }
  }
  expect((await testComponent(Radio)).html()).toMatch(/^<div [^>]*data-livue-persist="radio"[^>]*><audio>/)
})

test.for([
  [() => html`@persist('a')<p></p>`, /@persist has no @endpersist/],
  [() => html`<p></p>@endpersist`, /@endpersist closes nothing/],
  [() => html`@persist()<p></p>@endpersist`, /@persist needs a name/],
])('a mistake is named: %#', async ([view, message]) => {
  const errors = []
  const livue = createLiVue({ secret: 's'.repeat(32), onError: (error) => errors.push(error) })
  await livue.render(new Request('http://app.test/'), view())
  expect(String(errors[0])).toMatch(message)
})
