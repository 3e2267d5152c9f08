import { expect, test } from 'vitest'
import { Action, Component, Guarded, Session, State, Url, html } from '../../index.js'
import { mount, server } from '../../test-support/client.js'
import { deferred } from '../../test-support/deferred.js'
import { memoryStore } from '../store/memory.js'

class Blank extends Component {
  render() {
    return html`<p></p>`
  }
}

class Settings extends Blank {
  @Session() theme = 'light'
  @Session() size = 12
  @Session() seen = new Set([new Date(0)])
}

/** Opens pages with one cookie jar. Each page has a server of its own, and they share the store. */
function visitor(store = memoryStore()) {
  let cookie = ''
  return async (Class, { headers, ...options } = {}) => {
    const tab = await mount(Class, { store, ...options, headers: { cookie, ...headers } })
    tab.headers.cookie = cookie = tab.response.headers.get('set-cookie')?.split(';')[0] ?? cookie
    return tab
  }
}

test('values come back on the next visit, with their types, and only for that browser', async () => {
  const store = memoryStore()
  const visit = visitor(store)
  await (await visit(Settings)).set({ theme: 'dark', size: '', seen: ['2030-01-01'] })
  const { state, snapshot } = await visit(Settings)
  expect(state).toEqual({ theme: 'dark', size: null, seen: ['2030-01-01T00:00:00.000Z'] })
  expect(snapshot).toMatch(/"s":"date".*"s":"set"/)
  expect((await visitor(store)(Settings)).state.theme).toBe('light')
})

test('the cookie is HttpOnly and SameSite, Secure over HTTPS, and keeps the page out of shared caches', async () => {
  const headersOf = async (options, Class = Settings) => (await mount(Class, options)).response.headers
  const plain = await headersOf()
  expect(plain.getSetCookie()).toEqual([
    expect.stringMatching(/^livue_session=[\w.-]+; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Lax$/),
  ])
  expect(plain.get('cache-control')).toBe('private')
  expect((await headersOf({ url: 'https://app.test/' })).get('set-cookie')).toContain('Secure')
  expect((await headersOf({ headers: { 'X-Forwarded-Proto': 'https' } })).get('set-cookie')).toContain(
    'Secure',
  )
  const session = { cookie: 'prefs', seconds: 60, sameSite: 'strict' }
  expect((await headersOf({ session })).get('set-cookie')).toMatch(/^prefs=.*Max-Age=60;.*Strict/)
  expect((await headersOf({}, Blank)).has('set-cookie')).toBe(false)
})

test('a cookie that this server did not issue is replaced', async () => {
  const { response } = await mount(Settings, { headers: { cookie: 'livue_session=1.chosen.unsigned' } })
  expect(response.headers.get('set-cookie')).toMatch(/^livue_session=1\.(?!chosen)/)
})

test('after a sign-out, neither a guest nor the next user gets the values', async () => {
  const visit = visitor()
  const as = (user) => visit(Settings, { identity: () => user })
  await (await as('ada')).set({ theme: 'dark' })
  const themes = [await as(null), await as('grace'), await as('ada')].map(({ state }) => state.theme)
  expect(themes).toEqual(['light', 'light', 'dark'])
})

test('a page whose cookie has expired goes on working', async () => {
  const tab = await visitor()(Settings)
  await tab.set({ theme: 'dark' })
  tab.headers.cookie = ''
  await tab.set({ size: 14 })
  expect([tab.state.theme, tab.state.size, tab.errors]).toEqual(['dark', 14, []])
})

test("two requests at once do not erase each other's keys", async () => {
  const [started, release] = [deferred(), deferred()]
  class Slow extends Settings {
    @Action() async darken() {
      started.resolve()
      await release.promise
      this.theme = 'dark'
    }
  }
  const visit = visitor()
  const [first, second] = [await visit(Slow), await visit(Slow)]
  const darkening = first.call('darken')
  await started.promise
  await second.set({ size: 20 })
  release.resolve()
  await darkening
  await second.send()
  expect((await visit(Slow)).state).toMatchObject({ theme: 'dark', size: 20 })
})

class Editor extends Blank {
  @Session({ key: 'draft.{postId}' }) draft = ''
  @State() postId = 0
  @Action() turnTo(postId: number) {
    this.postId = postId
  }
}

test('a placeholder gives each value its own key, and the field follows when it changes', async () => {
  const visit = visitor()
  const tab = await visit(Editor, { props: { postId: 1 } })
  await tab.send({ diffs: { draft: 'one' }, calls: [{ method: 'turnTo', params: [2] }] })
  expect(tab.state.draft).toBe('')
  await tab.set({ draft: 'two', postId: 1 })
  expect(tab.state.draft).toBe('one')
  expect((await visit(Editor, { props: { postId: 2 } })).state.draft).toBe('two')
})

test('a placeholder may be filled by mount(), be guarded, or come from the context', async () => {
  class Mine extends Blank {
    @Guarded() listId = 0
    @Session({ key: '{context.team}.{listId}' }) order = 'new'
    mount({ list }) {
      this.listId = list
    }
  }
  const visit = visitor()
  const open = (team, list) => visit(Mine, { props: { list }, context: () => ({ team }) })
  await (await open('a', 1)).set({ order: 'old' })
  const orders = [await open('a', 1), await open('a', 2), await open('b', 1)].map(({ state }) => state.order)
  expect(orders).toEqual(['old', 'new', 'new'])
})

test('components share a key, and a value of another type counts as none', async () => {
  const holding = (initial) =>
    class Holder extends Blank {
      @Session({ key: 'shared' }) value = initial
    }
  const visit = visitor()
  await (await visit(holding('a'))).set({ value: 'b' })
  expect((await visit(holding('c'))).state.value).toBe('b')
  expect((await visit(holding([1]))).state.value).toEqual([1])
})

test('the address wins over the session, unless its value does not fit', async () => {
  class List extends Blank {
    @Url() @Session() size = 10
  }
  const visit = visitor()
  const sizeAt = async (query) => (await visit(List, { url: `http://app.test/${query}` })).state.size
  expect([await sizeAt('?size=50'), await sizeAt(''), await sizeAt('?size=big'), await sizeAt('')]).toEqual([
    50, 50, 50, 50,
  ])
})

test('mistakes are named', () => {
  expect(() => server({ session: { seconds: 0.5 } })).toThrow(/seconds must be/)
  expect(() => server({ session: { cookie: 'my session' } })).toThrow(/cookie must be/)
  expect(() => Session(5)(Blank.prototype, 'field')).toThrow(/takes options/)
})
