import { expect, test } from 'vitest'
import { Action, Component, On, State, html } from '../index.js'
import { bootDataIn, mount } from '../test-support/client.js'

class Inbox extends Component {
  @State() log: unknown[] = []
  @On('mail') @On('parcel') receive(data: unknown) {
    this.log.push(data)
  }
  @Action() send(how: 'dispatch' | 'dispatchSelf', name: string) {
    this[how](name, { at: new Date(0) })
  }
  @Action() sendTo(target: string) {
    this.dispatchTo(target, 'mail')
  }
  render() {
    return html`<p></p>`
  }
}

test('@On lists its events, and makes the method an action', async () => {
  const tab = await mount(Inbox)
  expect(tab.memo.listeners).toEqual({ mail: 'receive', parcel: 'receive' })
  await tab.call('receive', 7)
  expect(tab.state.log).toEqual([7])
})

test('a subclass adds listeners, and leaves its parent alone', async () => {
  class Office extends Inbox {
    @On('mail') stamp() {}
  }
  expect((await mount(Office)).memo.listeners).toEqual({ mail: ['receive', 'stamp'], parcel: 'receive' })
  expect((await mount(Inbox)).memo.listeners).toEqual({ mail: 'receive', parcel: 'receive' })
})

test('a listeners member can follow the state, and must name actions', async () => {
  class Room extends Inbox {
    @State() room = 1
    @State() method = 'receive'
    listeners() {
      return { [`room.${this.room}`]: this.method, mail: 'sendTo' }
    }
  }
  const tab = await mount(Room)
  await tab.set({ room: 2 })
  expect(tab.memo.listeners).toEqual({ 'room.2': 'receive', mail: ['receive', 'sendTo'], parcel: 'receive' })
  expect((await tab.set({ method: 'render' })).error).toContain('Name a method that has @Action()')

  class Radio extends Inbox {
    @State() listeners = { oslo: 'many' }
  }
  expect((await mount(Radio)).memo.listeners).toEqual({ mail: 'receive', parcel: 'receive' })
})

test('a dispatch goes out once, with its reply', async () => {
  const tab = await mount(Inbox, { components: { PostRoom: class extends Inbox {} } })
  const data = { at: '1970-01-01T00:00:00.000Z' }
  const calls = [
    { method: 'send', params: ['dispatch', 'a'] },
    { method: 'send', params: ['dispatchSelf', 'b'] },
    { method: 'sendTo', params: ['post-room'] },
  ]
  expect((await tab.send({ calls })).events).toEqual([
    { name: 'a', mode: 'broadcast', data, source: 'subject' },
    { name: 'b', mode: 'self', data, source: 'subject' },
    { name: 'mail', mode: 'to', target: 'PostRoom', source: 'subject' },
  ])
  expect((await tab.send()).events).toBeUndefined()
})

test('an event from mount() comes with the page', async () => {
  class Early extends Inbox {
    mount() {
      this.dispatch('ready')
    }
  }
  const [reply] = Object.values(bootDataIn((await mount(Early)).markup).components)
  expect(reply?.events).toEqual([{ name: 'ready', mode: 'broadcast', source: 'subject' }])
})

test('a missing name or an unknown target is explained', async () => {
  const tab = await mount(Inbox)
  expect((await tab.call('send', 'dispatch', '')).error).toContain("needs an event's name")
  expect((await tab.call('sendTo', 'inbx')).error).toContain('No component "inbx" is registered')
})
