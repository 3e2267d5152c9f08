import { expect, test, vi } from 'vitest'
import { Action, Component, Computed, State, component, html } from '../../index.js'
import { bodyOf, mount } from '../../test-support/client.js'
import { memoryStore } from '../store/memory.js'

/** A class whose `value` counts how often it is worked out. */
function counting(options, kind = 'getter') {
  let runs = 0
  class Base extends Component {
    @State() city = 'Oslo'
    @Action() async read() {
      return [await this.get(), await this.get()]
    }
    @Action() forget(...names: string[]) {
      this.forgetComputed(...names)
    }
    async render() {
      return html`<p>${await this.get()}</p>`
    }
  }
  class WithGetter extends Base {
    @Computed(options) get value() {
      return ++runs
    }
    get() {
      return this.value
    }
  }
  class WithMethod extends Base {
    @Computed(options) async value() {
      return ++runs
    }
    get() {
      return this.value()
    }
  }
  return kind === 'getter' ? WithGetter : WithMethod
}

const KINDS = ['getter', 'async method']
const read = async (tab) => (await tab.call('read')).jsonResult

test.for(KINDS)('a %s is worked out once per request, and stays on the server', async (kind) => {
  const tab = await mount(counting({}, kind))
  expect(await read(tab)).toEqual([2, 2])
  expect(await read(tab)).toEqual([3, 3])
  expect(tab.state).toEqual({ city: 'Oslo' })
  expect(await tab.call('value')).toMatchObject({ code: 'action.unknown' })
})

test.for(KINDS)('persist keeps a %s for one instance, until it is forgotten', async (kind) => {
  const [Class, store] = [counting({ persist: true }, kind), memoryStore()]
  const [first, second] = [await mount(Class, { store }), await mount(Class, { store })]
  expect([await read(first), await read(second)]).toEqual([
    [1, 1],
    [2, 2],
  ])
  await first.call('forget', 'value')
  expect([await read(first), await read(second)]).toEqual([
    [3, 3],
    [2, 2],
  ])
})

test.for(KINDS)('cache shares a %s between instances and processes, by its key', async (kind) => {
  const [Class, store] = [counting({ cache: true, key: '{city}' }, kind), memoryStore()]
  const [first, second] = [await mount(Class, { store }), await mount(Class, { store })]
  expect(second.body).toBe('<p>1</p>')
  await first.set({ city: 'Rome' })
  const reply = await second.send({ diffs: { city: 'Rome' }, calls: [{ method: 'read' }] })
  expect(reply.jsonResult).toEqual([2, 2])
  await first.call('forget')
  expect(await read(second)).toEqual([3, 3])
})

test('seconds is the lifetime in the store, and an hour by default', async () => {
  const store = memoryStore()
  const set = vi.spyOn(store, 'set')
  await mount(counting({ persist: true, seconds: 5 }), { store })
  await mount(counting({ cache: true }, 'async method'), { store })
  expect(set.mock.calls.map(([, , seconds]) => seconds)).toEqual([5, 3600])
})

test('a key that mount() fills finds its kept value', async () => {
  class Late extends counting({ cache: true, key: '{city}' }) {
    mount() {
      this.city = 'Lima'
    }
  }
  const { livue } = await mount(Late)
  const again = await livue.render(new Request('http://app.test/'), html`${component(Late)}`)
  expect(bodyOf(await again.text())).toBe('<p>1</p>')
})

test('a method has a value for each list of arguments, with its types, and all are forgotten together', async () => {
  const asked = []
  class Days extends Component {
    @Computed({ persist: true }) async day(offset) {
      asked.push(offset)
      return new Date(Number(offset))
    }
    @Action() async run(forgets) {
      if (forgets) this.forgetComputed('day')
      return (await Promise.all([this.day(1), this.day('1'), this.day(1)])).map((day) => day.getTime())
    }
    render() {
      return html`<p></p>`
    }
  }
  const tab = await mount(Days)
  await tab.call('run')
  expect((await tab.call('run')).jsonResult).toEqual([1, 1, 1])
  expect(asked).toEqual([1, '1'])
  await tab.call('run', true)
  expect(asked).toHaveLength(4)
})

test('a failure is not kept, and a kept null is not worked out again', async () => {
  let runs = 0
  class Flaky extends Component {
    @Computed({ cache: true }) async value() {
      if (++runs === 1) throw new Error('Not yet.')
      return null
    }
    async render() {
      await this.value().catch(() => this.value())
      return html`<p></p>`
    }
  }
  const tab = await mount(Flaky)
  await tab.send()
  expect([runs, tab.errors]).toEqual([2, []])
})

test('mistakes are named', async () => {
  expect(() => counting({ seconds: 5 })).toThrow(/Add persist: true/)
  expect(() => counting({ cache: true, seconds: 0 })).toThrow(/whole number/)
  expect((await (await mount(counting({}))).call('forget', 'valu')).error).toMatch(
    /"valu" is not @Computed.*value/,
  )
  expect(String((await mount(counting({ cache: true, key: '{town}' }))).errors)).toMatch(/names \{town\}/)
  const store = { ...memoryStore(), set: () => Promise.reject(new Error('The disk is full.')) }
  expect(String((await mount(counting({ persist: true }), { store })).errors)).toMatch(/disk is full/)
})
