import { expect, test } from 'vitest'
import { z } from 'zod'
import { Action, Component, Guarded, State, createLiVue, html } from '../index.js'
import { mount, post, renderPage } from '../test-support/client.js'

test('lifecycle methods run in order, and may be async', async () => {
  const log: string[] = []
  const note = async (name: string) => void log.push(await Promise.resolve(name))
  class Logged extends Component {
    @State() title = ''
    authorize = () => note('authorize')
    boot = () => note('boot')
    mount = () => note('mount')
    hydrate = () => note('hydrate')
    updating = (field: string, value: unknown) => note(`updating ${field} ${this.title}>${String(value)}`)
    updated = (field: string) => note(`updated ${field}`)
    updatedTitle = (value: string) => note(`updatedTitle ${value}`)
    rendering = () => note('rendering')
    rendered = () => note('rendered')
    dehydrate = () => note('dehydrate')
    @Action() save() {
      return note('save')
    }
    async render() {
      await note('render')
      return html`<p></p>`
    }
  }
  const tab = await mount(Logged)
  const ending = ['rendering', 'render', 'rendered', 'dehydrate']
  expect(log.splice(0)).toEqual(['authorize', 'boot', 'mount', ...ending])
  await tab.send({ diffs: { title: 'x' }, calls: [{ method: 'save' }] })
  expect(log).toEqual([
    'authorize',
    'boot',
    'hydrate',
    'updating title >x',
    'updated title',
    'updatedTitle x',
    'save',
    ...ending,
  ])
})

test('only marked members leave the server, and guarded ones leave encrypted', async () => {
  class Account extends Component {
    @State() name = 'Ada'
    @Guarded() code = 'guarded-value'
    password = 'plain-member'
    @Action() reveal() {
      return this.code
    }
    helper() {}
    render() {
      return html`<p></p>`
    }
  }
  const tab = await mount(Account)
  expect(tab.markup).not.toMatch(/guarded-value|plain-member|helper/)
  expect((await tab.call('reveal')).jsonResult).toBe('guarded-value')
  expect(await tab.set({ code: 'mine' })).toMatchObject({ status: 403, code: 'state.read-only' })
  expect(await tab.set({ password: 'mine' })).toMatchObject({ status: 403, code: 'state.unknown' })
  expect(await tab.call('helper')).toMatchObject({ status: 422, code: 'action.unknown' })
  tab.snapshot = tab.snapshot.replace('Ada', 'Eve')
  expect(await tab.call('reveal')).toMatchObject({ status: 403, code: 'snapshot.invalid' })
})

test('authorize runs on a request with no actions, and a refused page shows nothing of the component', async () => {
  let isAllowed = true
  class Private extends Component {
    authorize = () => isAllowed
    render() {
      return html`<p>private</p>`
    }
  }
  const tab = await mount(Private)
  isAllowed = false
  expect(await tab.send()).toMatchObject({ status: 403 })
  const { response, body } = await mount(Private)
  expect([response.status, body]).toEqual([403, ''])
})

class Money {
  constructor(readonly cents: number) {
    if (cents < 0) throw new RangeError('negative')
  }
}
const types = {
  money: {
    class: Money,
    dehydrate: (money: Money) => money.cents,
    hydrate: (cents: number) => new Money(cents),
  },
}

let restored: Record<string, unknown>
class Typed extends Component {
  @State() when = new Date('2026-01-02T03:04:05Z')
  @State() ids = new Set([123456789012345678n])
  @State() prices = new Map([[1, new Money(250)]])
  @State() odd = {
    nan: NaN,
    none: undefined,
    lookalike: ['x', { s: 'date' }],
    set: new Set(['x', { s: 'big' }]),
  }
  @State() count = 0
  @State() isOn = false
  @State() label = ''
  @State() rows = [{ qty: 1, due: new Date(0) }]
  @State({ type: Number }) limit: number | null = null
  @State({ type: [Number] }) picks: number[] = []
  render() {
    restored = Object.fromEntries(Object.entries(this))
    return html`<p></p>`
  }
}

test('state keeps its types across requests, and the browser sees plain values', async () => {
  const tab = await mount(Typed, { types })
  const first = restored
  await tab.send()
  expect(restored).toStrictEqual(first)
  expect(restored.when).not.toBe(first.when)
  expect(tab.state).toMatchObject({
    when: '2026-01-02T03:04:05.000Z',
    ids: ['123456789012345678'],
    prices: [[1, 250]],
    odd: { lookalike: ['x', { s: 'date' }] },
  })
})

test.each([
  ['count', ' 5 ', 5],
  ['count', '', null],
  ['isOn', 'true', true],
  ['label', 7, '7'],
  ['when', '2026-05-06', new Date('2026-05-06T00:00Z')],
  ['when', '2026-05-06T07:08', new Date('2026-05-06T07:08Z')],
  ['ids', ['987654321098765432'], new Set([987654321098765432n])],
  ['prices', { 2: '300' }, new Map([[2, new Money(300)]])],
  [
    'rows',
    [{ qty: '2' }, { qty: '3', due: '2026-01-01' }],
    [{ qty: 2 }, { qty: 3, due: new Date('2026-01-01') }],
  ],
  ['limit', '9', 9],
  ['limit', null, null],
  ['picks', ['1', 2], [1, 2]],
])("a write to %s of %j keeps the field's type", async (field, sent, expected) => {
  await (await mount(Typed, { types })).set({ [field]: sent })
  expect(restored[field]).toStrictEqual(expected)
})

test.each([
  [{ count: '0x10' }, 'count', 'The count field must be a number.'],
  [{ count: '123456789012345678' }, 'count', 'The count field must be a number.'],
  [{ when: '2026-02-31' }, 'when', 'The when field must be a date.'],
  [{ rows: [{ qty: 'many' }] }, 'rows.0.qty', 'The qty field must be a number.'],
  [{ prices: [[1, -5]] }, 'prices.0.1', 'The prices field must be valid.'],
])('%j is a validation error, until it is no longer sent', async (diffs, path, message) => {
  const tab = await mount(Typed, { types })
  const before = tab.state
  await tab.set(diffs)
  expect([tab.memo.errors, tab.state]).toEqual([{ [path]: [message] }, before])
  await tab.send()
  expect(tab.memo.errors).toBeUndefined()
})

test('an unregistered class in state is an error that says how to register it', async () => {
  expect(String((await mount(Typed)).errors[0])).toMatch(/"prices" holds a Money.*types/)
})

test('@Action checks its arguments with a Standard Schema', async () => {
  class Checked extends Component {
    @Action(z.coerce.number().int()) double(n: number, extra?: unknown) {
      return [n * 2, extra]
    }
    render() {
      return html`<p></p>`
    }
  }
  const tab = await mount(Checked)
  expect((await tab.call('double', 'x')).jsonResult).toBeUndefined()
  expect(Object.keys(tab.memo.errors!)).toEqual(['double.0'])
  expect((await tab.call('double', '4', 'unchecked')).jsonResult).toEqual([8, null])
  expect(tab.memo.errors).toBeUndefined()
})

test('in production a failure tells nothing of its cause, and leaves the rest of the batch alone', async () => {
  class Fragile extends Component {
    @Action() fail() {
      throw new Error('password=hunter2')
    }
    render() {
      return html`<p></p>`
    }
  }
  const { livue, snapshot, markup } = await mount(Fragile, { dev: false })
  const { responses } = await (
    await post(livue, { updates: [{ snapshot, method: 'fail' }, { snapshot }] })
  ).json()
  expect(responses[0]).toEqual({
    status: 500,
    code: 'server.error',
    error: 'Something went wrong on the server.',
  })
  expect(responses[1].snapshot).toBeDefined()
  const broken = await renderPage(html`<p onclick="${1}"></p>`, { dev: false })
  expect(markup + JSON.stringify(responses) + broken.markup).not.toMatch(/hunter2|\.test\.ts|onclick/)
})

test('a class that is no component is refused at start-up', () => {
  expect(() => createLiVue({ secret: 's', components: { odd: Money as never } })).toThrow(
    /components\["odd"\].*extends Component/,
  )
})
