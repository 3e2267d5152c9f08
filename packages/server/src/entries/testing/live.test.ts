import { expect, test } from 'vitest'
import { Action, Component, Live, Presence, State, html } from '../../index.js'
import { server } from '../../test-support/client.js'
import { testComponent } from './index.js'

class Chat extends Component {
  @State() lines: string[] = []
  @State() renders = 0
  @Presence('chat', (me: Chat) => me.context as { id: string }) viewers: { id: string }[] = []

  @Action() say(text: string) {
    this.$broadcast('chat', { text, at: new Date(0) })
  }
  @Live('chat') hear({ text }: { text: string }) {
    this.lines.push(text)
  }
  render() {
    this.renders++
    return html`<p>${this.viewers.map(({ id }) => id).join()}</p>`
  }
}

function join(...names: string[]) {
  const { livue } = server({
    components: { chat: Chat },
    context: ({ headers }) => ({ id: headers.get('name') }),
  })
  return Promise.all(names.map((name) => testComponent(Chat, {}, { livue, headers: { name } })))
}

test('a broadcast is listed, and refreshes the others once', async () => {
  const [ann, bob] = await join('ann', 'bob')
  await ann.call('say', 'hi')
  expect(ann.broadcasts).toEqual([{ topic: 'chat', data: { text: 'hi', at: new Date(0) } }])
  for (const chat of [ann, bob, bob]) await chat.catchUp()
  for (const chat of [ann, bob]) expect(chat.state).toMatchObject({ lines: ['hi'], renders: 2 })
})

test('receive() reaches only the topics that the component hears', async () => {
  const [ann] = await join('ann')
  await ann.receive('other', { text: 'no' })
  await ann.receive('chat', { text: 'yes' })
  expect(ann.state).toMatchObject({ lines: ['yes'], renders: 2 })
})

test('a viewer is present between connect() and disconnect()', async () => {
  const [ann, bob] = await join('ann', 'bob')
  await bob.connect()
  await ann.catchUp()
  expect(ann.text()).toBe('bob,ann')
  await bob.disconnect()
  await ann.catchUp()
  expect(ann.text()).toBe('ann')
})

test('a component with no topics says so', async () => {
  class Plain extends Component {
    render = () => html`<p></p>`
  }
  await expect((await testComponent(Plain)).connect()).rejects.toThrow('hears no topic')
})
