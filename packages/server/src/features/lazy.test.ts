import { expect, test } from 'vitest'
import { Action, Component, Defer, Guarded, Lazy, On, State, Url, html } from '../index.js'
import { mount, post } from '../test-support/client.js'

const ran: string[] = []

@Lazy()
class Chart extends Component {
  @Guarded() account = ''
  @State() since = new Date(0)
  @Url() range = 'week'
  boot() {
    ran.push('boot')
  }
  mount({ note }: { note?: string }) {
    ran.push(`mount ${note} ${this.account} ${this.since.getTime()}`)
  }
  @On('tick') tick() {
    ran.push('tick')
  }
  @Action() zoom() {}
  render() {
    ran.push('render')
    return html`<figure>${this.range}</figure>`
  }
}

const props = { account: 'private-7', since: new Date(5), note: 'hello' }

test('a placeholder runs none of the lifecycle, and shows nothing of its props', async () => {
  ran.length = 0
  const tab = await mount(Chart, { props })
  expect(ran).toEqual([])
  expect(tab.body).toBe('<div aria-busy="true"></div>')
  expect(tab.markup).not.toMatch(/private-7|hello/)
  expect([tab.state, tab.memo.listeners, tab.memo.methods]).toEqual([{}, undefined, undefined])
})

test('its first update mounts it under the same id and key, with typed props and the address of the page', async () => {
  const tab = await mount(Chart, { props, headers: { Referer: 'http://app.test/?range=year' } })
  const { id } = tab.memo
  ran.length = 0
  expect((await tab.send()).view).toContain('year')
  expect(ran).toEqual(['boot', 'mount hello private-7 5', 'render'])
  expect(tab.memo).toMatchObject({ id, listeners: { tick: 'tick' } })
  expect(tab.memo.lazy).toBeUndefined()
})

test('a placeholder runs no action, and takes no writes', async () => {
  const tab = await mount(Chart, { props })
  ran.length = 0
  expect(await tab.call('tick')).toMatchObject({ status: 409, code: 'lazy.not-loaded' })
  expect(ran).toEqual([])
  await tab.set({ account: 'other' })
  expect(ran).toContain('mount hello private-7 5')
})

test('props cannot be changed, or supplied in the unsigned form of the Laravel package', async () => {
  const [one, two] = [await mount(Chart, { props }), await mount(Chart)]
  const snapshot = two.snapshot.replace(two.memo.lazy?.props ?? '', one.memo.lazy?.props ?? '')
  ran.length = 0
  expect(await two.send({ snapshot })).toMatchObject({ status: 403, code: 'snapshot.invalid' })
  await post(two.livue, { lazyLoads: [{ component: 'subject', props }] })
  expect(ran).toEqual([])
})

test('authorize() judges the placeholder, and the load again', async () => {
  let isAllowed = true
  class Private extends Chart {
    authorize() {
      return isAllowed && this.account === 'private-7'
    }
  }
  expect((await mount(Private)).response.status).toBe(403)
  const tab = await mount(Private, { props })
  isAllowed = false
  expect(await tab.send()).toMatchObject({ status: 403 })
})

test('@Defer and onLoad ask for the load at once, and placeholder() is given the props', async () => {
  @Defer()
  class Deferred extends Chart {
    async placeholder({ note }: { note: string }) {
      return html`<p>${note}</p>`
    }
  }
  @Lazy({ onLoad: true })
  class OnLoad extends Chart {}
  const tabs = await Promise.all([Chart, Deferred, OnLoad].map((Class) => mount(Class, { props })))
  expect(tabs.map(({ memo }) => memo.lazy?.onLoad)).toEqual([false, true, true])
  expect(tabs[1]?.body).toBe('<p>hello</p>')
})

test('a prop that cannot travel, and a placeholder that is no view, are explained', async () => {
  expect(String((await mount(Chart, { props: { format: () => '' } })).errors[0])).toMatch(
    /fit for state.*format/,
  )
  class Careless extends Chart {
    placeholder() {
      return '<p>Wait</p>'
    }
  }
  expect(String((await mount(Careless)).errors[0])).toContain('placeholder() gave a string')
})
