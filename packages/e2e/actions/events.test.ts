import { Action, Component, Island, On, State, html } from 'livue/server'
import { expect, test } from '../support/browser.js'

class Ear extends Component {
  @State() heard: unknown[] = []
  @On('ping') @On('pong') hear(data: unknown = 'nothing') {
    this.heard.push(data)
  }
  render() {
    return html`<p class="ear">${JSON.stringify(this.heard)}</p>`
  }
}

@Island()
class FarEar extends Ear {}

class Mouth extends Ear {
  @Action() all() {
    this.dispatch('ping', [1, 2])
  }
  @Action() far() {
    this.dispatchTo(FarEar, 'pong', 'far')
  }
  @Action() self() {
    this.dispatchSelf('ping')
  }
  render() {
    return html`<div>${super.render()}<livue:ear /><livue:far-ear /></div>`
  }
}

const components = { Ear, FarEar }

test("the server's events reach the right listeners, which share one request", async ({ open }) => {
  const { page, requests } = await open(Mouth, { components })
  const ears = page.locator('.ear')
  await page.evaluate(`LiVue.first().call('all')`)
  await expect(ears).toHaveText(['[[1,2]]', '[[1,2]]', '[[1,2]]'])
  expect(requests.map(({ updates }) => updates.length)).toEqual([1, 3])

  await page.evaluate(`LiVue.first().call('far')`)
  await expect(ears).toHaveText(['[[1,2]]', '[[1,2]]', '[[1,2],"far"]'])
  await page.evaluate(`LiVue.first().call('self')`)
  await expect(ears).toHaveText(['[[1,2],"nothing"]', '[[1,2]]', '[[1,2],"far"]'])
})

test('the browser dispatches and listens too', async ({ open }) => {
  const { page, requests } = await open(Mouth, { components })
  const ears = page.locator('.ear')
  const heard = await page.evaluate(`(() => {
    const heard = [], mouth = LiVue.first()
    const stop = mouth.on('ping', (data) => heard.push('mouth ' + data))
    LiVue.on('ping', (data) => heard.push('page ' + data))
    addEventListener('ping', (event) => heard.push('window ' + event.detail))
    LiVue.dispatch('ping', 'a')
    mouth.dispatchTo('far-ear', 'ping', 'b')
    mouth.dispatchSelf('ping', 'c')
    stop()
    mouth.dispatchSelf('ping', 'd')
    LiVue.dispatch('constructor')
    return heard
  })()`)
  expect(heard).toEqual(['mouth a', 'page a', 'window a', 'page b', 'mouth c', 'page c', 'page d'])
  await expect(ears).toHaveText(['["a","c","d"]', '["a"]', '["a","b"]'])
  expect(requests).toHaveLength(1)
})

test('an event from mount() reaches a component further down the page', async ({ open }) => {
  class Early extends Component {
    mount() {
      this.dispatch('ping', 'hello')
    }
    render() {
      return html`<button @click="$dispatch('pong', 'click')">again</button>`
    }
  }
  const { page } = await open(html`<livue:early /><livue:ear />`, { components: { Early, Ear } })
  await expect(page.locator('.ear')).toHaveText('["hello"]')
  await page.click('button')
  await expect(page.locator('.ear')).toHaveText('["hello","click"]')
})
