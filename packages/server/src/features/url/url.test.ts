import fc from 'fast-check'
import { expect, test } from 'vitest'
import { printQuery, withParam } from '../../../../protocol/src/query.js'
import { Component, Guarded, State, Url, html } from '../../index.js'
import { mount, server } from '../../test-support/client.js'

class Blank extends Component {
  render() {
    return html`<p></p>`
  }
}

class Search extends Blank {
  @Url({ as: 'q' }) text = ''
  @Url() size = 10
  @Url() isOpen = true
  @Url() id = 0n
  @Url() since = new Date(0)
  @Url() @State({ type: Number }) owner = null
  @Url() tags = ['new']
  @Url({ example: [0] }) years = []
  @Url() filter = { city: '', price: { min: 0, max: 100 } }
  @Url({ example: [{ by: '', desc: false }] }) sort = []
  @Url() labels = {}
}

const stateAt = async (query, Class = Search) =>
  (await mount(Class, { url: `http://app.test/?${query}` })).state

test.for([
  ['q=a+b%26c&text=x', { text: 'a b&c' }],
  ['q=007', { text: '007' }],
  ['size=5&size=25', { size: 25 }],
  ['isOpen=0', { isOpen: false }],
  ['id=123456789012345678', { id: '123456789012345678' }],
  ['since=2030-01-02', { since: '2030-01-02T00:00:00.000Z' }],
  ['owner=7', { owner: 7 }],
  ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['tags=a&tags=b', { tags: ['a', 'b'] }],
  ['tags=', { tags: [] }],
  ['tags[900000000]=b&tags[3]=a', { tags: ['a', 'b'] }],
  ['years[0]=2030', { years: [2030] }],
  ['filter[price][min]=5&filter[role]=admin', { filter: { city: '', price: { min: 5, max: 100 } } }],
  ['filter[city]=Oslo&filter[price][min]=x', { filter: { city: 'Oslo', price: { min: 0, max: 100 } } }],
  ['sort[0][by]=name&sort[0][desc]=true', { sort: [{ by: 'name', desc: true }] }],
  ['labels[a]=b', { labels: { a: 'b' } }],
])('?%s is read by the type of its field', async ([query, changed]) => {
  expect(await stateAt(query)).toEqual({ ...(await stateAt('')), ...changed })
})

test.for(
  [
    'size=ten',
    'size=',
    'size=1e999',
    'size[]=1',
    'q[a]=b',
    'isOpen=maybe',
    'since=2030-02-31',
    'tags[x]=a',
    'tags[0][a]=b',
    'years[]=x',
    'filter=x',
    'labels[__proto__][x]=1&labels[constructor][prototype][x]=1&__proto__[x]=1',
    `labels${'[a]'.repeat(500)}=1`,
  ].map((query) => [query.slice(0, 40), query]),
)('?%s does not fit, and gives the default', async ([, query]) => {
  expect(await stateAt(query)).toEqual(await stateAt(''))
  expect({}.x).toBeUndefined()
})

test('whatever the browser writes in the address, a reload reads back', async () => {
  const { memo, state: defaults } = await mount(Search)
  const text = fc.string({ unit: fc.constantFrom(...'a &=[]%+#é0'.split('')), maxLength: 4 })
  const states = fc.record({
    text,
    size: fc.integer(),
    isOpen: fc.boolean(),
    owner: fc.option(fc.nat()),
    tags: fc.array(text, { maxLength: 3 }),
    years: fc.array(fc.nat(), { maxLength: 12 }),
    filter: fc.record({ city: text, price: fc.record({ min: fc.nat(2), max: fc.nat(2) }) }),
    sort: fc.array(fc.record({ by: text, desc: fc.boolean() }), { maxLength: 2 }),
    labels: fc.dictionary(fc.constantFrom('a', 'b c', '0', '7'), text),
  })
  const isReadBack = async (state) => {
    let query = new URLSearchParams('tags[7]=stale&other=kept')
    for (const [field, value] of Object.entries(state))
      query = withParam(query, memo.urlParams[field].as ?? field, memo.urlParams[field], value)
    expect(query.get('other')).toBe('kept')
    expect(await stateAt(printQuery(query))).toEqual({ ...defaults, ...state })
  }
  await fc.assert(fc.asyncProperty(states, isReadBack), { seed: 4, numRuns: 150 })
})

test('the options reach the browser, and a prop is the default', async () => {
  class List extends Blank {
    @Url({ as: 'o', history: true, keep: true, except: 'any' }) order = ''
  }
  const tab = await mount(List, { props: { order: 'new' }, url: 'http://app.test/?o=old' })
  await tab.send({ query: '?o=other' })
  expect(tab.state.order).toBe('old')
  expect(tab.memo.urlParams).toEqual({
    order: { as: 'o', history: true, keep: true, except: 'any', default: 'new' },
  })
})

test('a child that an update mounts reads the query that the browser sent, or its Referer', async () => {
  class Parent extends Blank {
    @State() isOpen = false
    render() {
      return html`<div>${this.isOpen && html`<livue:search />`}</div>`
    }
  }
  const tab = await mount(Parent, {
    components: { search: Search },
    headers: { Referer: 'http://app.test/?size=1' },
  })
  const sizeAfter = async (update) =>
    JSON.parse(Object.values((await tab.send(update)).children)[0].snapshot).state.size
  expect([await sizeAfter({ diffs: { isOpen: true } }), await sizeAfter({ query: '?size=2' })]).toEqual([
    1, 2,
  ])
})

test('after Back, an updated hook does not change the other values of that entry', async () => {
  class Resets extends Search {
    updatedText() {
      this.size = 1
    }
  }
  const tab = await mount(Resets)
  await tab.send({ diffs: { text: 'a', size: 3 }, fromHistory: true })
  expect(tab.state.size).toBe(3)
  await tab.set({ text: 'b' })
  expect(tab.state.size).toBe(1)
})

test('mistakes are named at start-up', () => {
  class Hidden extends Blank {
    @Url() @Guarded() id = 0
  }
  class Twice extends Search {
    @Url() q = ''
  }
  expect(() => server({ components: { Hidden } })).toThrow(/anyone can edit an address/)
  expect(() => server({ components: { Twice } })).toThrow(/has the parameter "q" too/)
  expect(() => Url(5)(Blank.prototype, 'text')).toThrow(/takes options/)
})
