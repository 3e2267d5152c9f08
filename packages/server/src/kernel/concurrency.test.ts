import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Action, Component, html } from '../index.js'
import { mount } from '../test-support/client.js'

/** Each starts in a callback of its own, as requests from several sockets do. */
const inOneTurn = <Result>(count: number, start: (index: number) => Promise<Result>) =>
  Promise.all(
    Array.from(
      { length: count },
      (_, index) => new Promise<Result>((resolve) => setImmediate(() => resolve(start(index)))),
    ),
  )

function mountRunning(action: (index: number) => unknown) {
  class Subject extends Component {
    @Action() act(index: number) {
      return action(index)
    }
    render = () => html`<p></p>`
  }
  return mount(Subject, { headers: { 'Content-Length': '1000' } })
}

test('each update keeps its own async context', async () => {
  const storage = new AsyncLocalStorage<string>()
  const tab = await mountRunning(() => storage.getStore())
  const replies = await inOneTurn(3, (index) => storage.run(`user ${index}`, () => tab.call('act')))
  expect(replies.map(({ jsonResult }) => jsonResult)).toEqual(['user 0', 'user 1', 'user 2'])
})

test('an update that hangs or fails holds up no other', async () => {
  const outcomes = [() => new Promise(() => {}), () => Promise.reject(new Error('No.')), () => 'done']
  const tab = await mountRunning((index) => outcomes[index]?.())
  const [, failed, done] = outcomes.map((_, index) => tab.call('act', index))
  expect(await failed).toMatchObject({ status: 500 })
  expect(await done).toMatchObject({ jsonResult: 'done' })
})

test("an application's test may fake the timers", async () => {
  const tab = await mountRunning(() => 'done')
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  expect(await tab.call('act')).toMatchObject({ jsonResult: 'done' })
})
