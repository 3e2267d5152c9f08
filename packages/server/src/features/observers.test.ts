import { expect, test } from 'vitest'
import { Action, Component, ObservedBy, State, html } from '../index.js'
import { mount } from '../test-support/client.js'

class Counter extends Component {
  @State() count = 0
  @Action() add(step: number) {
    return (this.count += step)
  }
  render() {
    return html`<p>${this.count}</p>`
  }
}

function observedBy(...observers) {
  @ObservedBy(...observers)
  class Observed extends Counter {}
  return Observed
}

test('an observer hears of each event, in order, with its arguments', async () => {
  const heard = []
  const listener =
    (event) =>
    (_, ...args) =>
      heard.push(event === 'rendered' ? event : `${event}${args.length > 0 ? JSON.stringify(args) : ''}`)
  const tab = await mount(observedBy(new Proxy({}, { get: (_, event) => listener(event) })), {
    props: { count: 1 },
  })
  const end = 'rendering rendered dehydrating dehydrated'
  expect(heard.splice(0).join(' ')).toBe(`booting booted mounting[{"count":1}] mounted[{"count":1}] ${end}`)
  await tab.send({ diffs: { count: 2 }, calls: [{ method: 'add', params: [3] }] })
  expect(heard.join(' ')).toBe(
    `booting booted hydrating hydrated updating["count",2] updated["count",2] calling["add",[3]] called["add",[3],5] ${end}`,
  )
})

test('it is repeatable and inherited, and a class is made once per request', async () => {
  const heard = []
  class Audit {
    events = 0
    booting() {
      this.events++
    }
    dehydrated() {
      heard.push(`audit ${this.events}`)
    }
  }
  const named = (name) => ({ dehydrated: () => heard.push(name) })
  @ObservedBy(named('first'))
  @ObservedBy(Audit)
  @ObservedBy([named('second')])
  class Child extends observedBy(Audit) {}
  await (await mount(Child)).send()
  expect(heard.join()).toBe('audit 1,first,second,audit 1,first,second')
})

test('calling, updating and rendering can each halt their own step', async () => {
  const tab = await mount(
    observedBy({
      calling: async (_, __, [step]) => step < 10,
      updating: (_, __, value) => value >= 0,
      rendering: (counter) => counter.count !== 7,
      called: () => false,
    }),
  )
  await tab.call('add', 10)
  await tab.set({ count: -1 })
  expect(tab.state.count).toBe(0)
  expect((await tab.call('add', 7)).view).toBeUndefined()
  expect((await tab.call('add', 1)).view).toContain(8)
})

test('a halted first render shows nothing', async () => {
  expect((await mount(observedBy({ rendering: () => false }))).body).toMatch(/^<div hidden(="")?><\/div>$/)
})

test.for(['booting', 'mounting', 'dehydrating'])('a halt in %s refuses the page', async (event) => {
  const { response, body } = await mount(observedBy({ [event]: () => false }))
  expect([response.status, body]).toEqual([403, ''])
})

test('a halt in hydrating refuses the update', async () => {
  expect(await (await mount(observedBy({ hydrating: () => false }))).call('add', 1)).toMatchObject({
    status: 403,
  })
})

test.for([undefined, 'Audit', () => {}])('%s is refused as an observer', (wrong) => {
  expect(() => observedBy(wrong)).toThrow(/Give it a class or an object/)
})
