import { expect, test } from 'vitest'
import { testComponent } from '../entries/testing/index.js'
import * as LiVue from '../index.js'
import { mount, server } from '../test-support/client.js'

const {
  Action,
  Attribute,
  Component,
  On,
  PiniaStore,
  Session,
  State,
  Transition,
  Url,
  Validate,
  Vue,
  html,
  js,
} = LiVue

class Blank extends Component {
  render() {
    return html`<p></p>`
  }
}

const call = (name: string, ...args: unknown[]) => Reflect.get(LiVue, name)(...args)

test.for([
  ['State', []],
  ['Url', []],
  ['Session', []],
  ['Computed', []],
  ['Confirm', []],
  ['Confirm', ['Sure?']],
  ['Transition', []],
  ['PiniaStore', []],
  ['Lazy', []],
  ['TabSync', []],
  ['Validate', ['required']],
  ['Js', ['/a.js']],
  ['Css', ['/a.css']],
] as const)('@%s after %j refuses options that it would ignore', ([name, before]) => {
  const define = (options: unknown) => () => call(name, ...before, options)(Blank.prototype, 'member')
  expect(define({ colour: 'red' })).toThrow(
    new RegExp(`@${name}\\(\\) takes options \\{ \\w.*"colour" is not one`),
  )
  expect(define(7)).toThrow(/was given a number/)
})

test('the main option may be given alone', async () => {
  class Short extends Blank {
    @Url('q') text = ''
    @Session('shared') size = 1
    @PiniaStore('basket') cart = { items: 0 }
    @Validate('required', 'Name it.') name = ''
    @Transition('forward') next() {}
    @Action() save() {
      return this.validate()
    }
  }
  class Other extends Blank {
    @Session({ key: 'shared' }) size = 1
  }
  const tab = await mount(Short, { url: 'http://app.test/?q=tea', components: { other: Other } })
  tab.headers.cookie = tab.response.headers.get('set-cookie')?.split(';')[0] ?? ''
  expect(tab.state.text).toBe('tea')
  expect(tab.memo.stores?.[0]?.name).toBe('basket')
  await tab.send({ diffs: { size: 4 }, method: 'next' })
  expect(tab.memo.transitionType).toBe('forward')
  await tab.call('save')
  expect(tab.memo.errors).toEqual({ name: ['Name it.'] })
  const other = await testComponent(Other, {}, { livue: tab.livue, headers: tab.headers })
  expect(other.state.size).toBe(4)
})

test('@On takes several events, and listeners may be a list', async () => {
  class Ear extends Blank {
    listeners = ['close']
    @On('a', 'b') first() {}
    @On(['b', 'c']) second() {}
    @Action() close() {}
  }
  const { memo } = await mount(Ear)
  expect(memo.listeners).toEqual({ a: 'first', b: ['first', 'second'], c: 'second', close: 'close' })
})

test('a @Vue method with parameters is pointed to $args', () => {
  class Greeter extends Blank {
    @Vue() greet(name: string) {
      return js`alert(${name})`
    }
  }
  expect(() => server({ components: { Greeter } })).toThrow(
    /greet\(\) of <Greeter> has parameters.*\$args\[0\]/,
  )
})

test('validate() explains arguments in the wrong form', async () => {
  class Form extends Blank {
    @State() name = ''
    @Action() withMessages() {
      return this.validate({ name: 'required' }, { 'name.required': 'Name it.' } as never)
    }
    @Action() withList() {
      return this.validateOnly(['name'] as never)
    }
  }
  const form = await testComponent(Form)
  await expect(form.call('withMessages')).rejects.toThrow(/takes options \{ messages, data \}/)
  await expect(form.call('withList')).rejects.toThrow(/one field's name, and was given an array/)
})

test.for(['UsePagination', 'WithDirtyTracking'])('%s explains how a mixin is written', (name) => {
  expect(() => call(name)).toThrow(`extends ${name}(Component)`)
  expect(() => call(name, Component, { perPage: 5 })).toThrow(/"perPage" is not one/)
})

test('defineAttribute needs an attribute class and targets', () => {
  class Mine extends Attribute {}
  for (const args of [[Mine], [Mine, 'field'], [Mine, ['property', 'method']], [Blank, 'property'], []])
    expect(() => call('defineAttribute', ...args)).toThrow(
      /extends Attribute, then one or more of 'property'/,
    )
})
