import { Action, Component, Isolate, Json, Renderless, State, ValidationError, html } from 'livue/server'
import { expect, gate, test } from '../support/browser.js'

class Search extends Component {
  @State() count = 0
  @State() term = ''
  @Action() bump() {
    this.count++
  }
  @Renderless() quietly() {
    return ++this.count
  }
  @Json() find(term: string) {
    if (term.length < 2) throw new ValidationError({ term: 'Too short.' })
    this.term = term
    return [term.toUpperCase()]
  }
  render() {
    return html`<div><b>${this.count} ${this.term}</b> <i>{{ count }} {{ term }}</i> <u>{{ $errors.term }}</u></div>`
  }
}

test('a renderless call brings state and a result, and no view unless one is asked for', async ({ open }) => {
  const { page } = await open(Search)
  expect(await page.evaluate(`LiVue.first().call('quietly')`)).toBe(1)
  await expect(page.locator('i')).toHaveText('1')
  await expect(page.locator('b')).toHaveText('0')
  await page.evaluate(`Promise.all([LiVue.first().call('quietly'), LiVue.first().$refresh()])`)
  await expect(page.locator('b')).toHaveText('2')
})

test('a debounced field still renders after a renderless call has carried its text', async ({ open }) => {
  class Field extends Search {
    render() {
      return html`<div><input v-model.debounce.5000ms="term"><b>${this.term}</b></div>`
    }
  }
  const { page } = await open(Field, { before: (page) => page.clock.install() })
  await page.fill('input', 'fig')
  await page.evaluate(`LiVue.first().call('quietly')`)
  await page.clock.fastForward(5000)
  await expect(page.locator('b')).toHaveText('fig')
})

test('a Json call rejects with its validation errors, and leaves $errors alone', async ({ open }) => {
  const { page } = await open(Search)
  expect(await page.evaluate(`LiVue.first().call('find', 'x').catch((error) => error.errors)`)).toEqual({
    term: ['Too short.'],
  })
  await expect(page.locator('u')).toHaveText('')
  expect(await page.evaluate(`LiVue.first().call('find', 'fig')`)).toEqual(['FIG'])
  await expect(page.locator('i')).toHaveText('0 fig')
  await expect(page.locator('b')).toHaveText('0')
})

test('Json calls wait for nothing, and the newest one decides the state', async ({ open }) => {
  const { page } = await open(Search)
  const network = await gate(page)
  await page.evaluate(`void (window.older = LiVue.first().call('find', 'older'))`)
  await network.held(1)
  await page.evaluate(`void (window.newer = LiVue.first().call('find', 'newer'))`)
  await network.held(2)
  network.releaseOne()
  expect(await page.evaluate('older')).toEqual(['OLDER'])
  network.releaseOne()
  await expect(page.locator('i')).toHaveText('0 newer')

  await page.evaluate(`void LiVue.first().call('bump')`)
  await network.held(1)
  await page.evaluate(`void (window.beside = LiVue.first().call('find', 'beside'))`)
  await network.held(2)
  network.open()
  expect(await page.evaluate('beside')).toEqual(['BESIDE'])
  await expect(page.locator('b')).toHaveText('1 newer')
})

test('an isolated component holds up no other', async ({ open }) => {
  let finish = () => {}
  const finished = new Promise<void>((resolve) => (finish = resolve))
  @Isolate()
  class Slow extends Search {
    hydrate = () => finished
  }
  const { page, requests } = await open(html`<livue:slow /><livue:search /><livue:search />`, {
    components: { Slow, Search },
  })
  await page.evaluate(`LiVue.all().forEach((livue) => void livue.call('bump'))`)
  await expect(page.locator('b')).toHaveText(['0', '1', '1'])
  finish()
  await expect(page.locator('b')).toHaveText(['1', '1', '1'])
  expect(requests.map(({ updates }) => updates.length)).toEqual([1, 2])
})
