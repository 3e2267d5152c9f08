import { expect, test } from 'vitest'
import { Action, Component, State, component, html } from '../index.js'
import { mount, server } from '../test-support/client.js'

class Editor extends Component {
  @State() saves = 0
  @Action() save(url: string) {
    this.saves++
    this.redirect(url, { navigate: true })
  }
  render() {
    return html`<p>${this.saves}</p>`
  }
}

class Missing extends Component {
  mount({ to }: { to: string }) {
    this.redirect(to)
  }
  render(): never {
    throw new Error('There is no record to show.')
  }
}

test('an action redirects, renders nothing and ends its calls', async () => {
  const tab = await mount(Editor)
  const save = { method: 'save', params: ['/done'] }
  const reply = await tab.send({ calls: [save, save] })
  expect(reply.redirect).toEqual({ url: '/done', navigate: true })
  expect(reply.view).toBeUndefined()
  expect(tab.state.saves).toBe(1)
})

test.each(['javascript:alert(1)', ' JaVa\nScript:alert(1)', 'vbscript:x', 7])(
  '%j is refused',
  async (url) => {
    const tab = await mount(Editor)
    const reply = await tab.call('save', url)
    expect(reply.redirect).toBeUndefined()
    expect(String(tab.errors[0])).toMatch(/script|An address is/)
  },
)

test.each([
  ['/list?q=a%20b', '/list?q=a%20b'],
  ['/città 東', '/citt%C3%A0%20%E6%9D%B1'],
  ['/a\r\nSet-Cookie: x=1\0', '/aSet-Cookie:%20x=1%00'],
])('a page that redirects to %j answers with one safe header', async (to, location) => {
  const { response, errors } = await mount(Missing, { props: { to } })
  expect([response.status, response.headers.get('location'), errors]).toEqual([302, location, []])
  expect(response.headers.has('set-cookie')).toBe(false)
})

test('an authorize() that refuses can send the user to sign in', async () => {
  let isAllowed = true
  class Guarded extends Editor {
    override authorize() {
      if (!isAllowed) this.redirect('/sign-in')
      return isAllowed
    }
  }
  const tab = await mount(Guarded)
  isAllowed = false
  expect((await tab.call('save', '/done')).redirect).toEqual({ url: '/sign-in', navigate: false })
  expect(tab.state.saves).toBe(0)
  const response = await tab.livue.page(new Request('http://app.test/', { method: 'POST' }), Guarded)
  expect([response.status, response.headers.get('location')]).toEqual([303, '/sign-in'])
})

test('a page varies on the navigation header, and only a visit is told its nonce and owner', async () => {
  const { livue } = server({ components: { editor: Editor }, nonce: () => 'abc', identity: () => 'ada' })
  const headersFor = async (headers: Record<string, string>) =>
    (await livue.render(new Request('http://app.test/', { headers }), html`${component(Editor)}`)).headers
  const [load, visit] = [await headersFor({}), await headersFor({ 'X-LiVue-Navigate': '1' })]
  for (const headers of [load, visit]) expect(headers.get('vary')).toContain('X-LiVue-Navigate')
  expect([load.get('livue-nonce'), visit.get('livue-nonce')]).toEqual([null, 'abc'])
  expect(visit.get('livue-owner')).toMatch(/^[\w-]{16,}$/)
})
