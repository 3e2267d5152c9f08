import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, test, vi } from 'vitest'
import { appOf } from '../create.js'
import { Action, Component, html, memoryStore, type Timing } from '../index.js'
import { mount } from '../test-support/client.js'
import { deferred } from '../test-support/deferred.js'
import { trackStream } from './shutdown.js'

class Job extends Component {
  @Action() run() {}
  @Action() fail() {
    throw new Error('The password is hunter2.')
  }
  render() {
    return html`<p>Job</p>`
  }
}

describe('onError', () => {
  test('hears the real error and its place, while production tells the browser nothing', async () => {
    const onError = vi.fn()
    const tab = await mount(Job, { dev: false, onError })
    expect(await tab.call('fail')).toEqual({
      status: 500,
      code: 'server.error',
      error: 'Something went wrong on the server.',
    })
    expect(onError.mock.calls).toEqual([
      [
        new Error('The password is hunter2.'),
        { request: expect.any(Request), component: 'subject', status: 500 },
      ],
    ])
  })

  test.each([
    ['throws', () => JSON.parse('{') as never],
    ['rejects', () => Promise.reject(new Error('The log service is down.')) as never],
  ])('and onTiming cannot break a request when one %s', async (_, hook) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const tab = await mount(Job, { onError: hook, onTiming: hook })
    expect(await tab.call('fail')).toMatchObject({ status: 500, code: 'server.error' })
    expect(await tab.call('run')).toHaveProperty('snapshot')
    expect(new Set(logged.mock.calls.map(([message]) => message as string))).toEqual(
      new Set(['[LiVue] The onError option threw.', '[LiVue] The onTiming option threw.']),
    )
    logged.mockRestore()
  })
})

test('onTiming hears each piece of work as it ends', async () => {
  const timings: Timing[] = []
  const tab = await mount(Job, { onTiming: (timing) => timings.push(timing) })
  expect(timings.splice(0).map(({ name }) => name)).toEqual(['render', 'mount', 'request'])
  await tab.call('fail')
  expect(timings).toMatchObject([
    { name: 'action', component: 'subject', action: 'fail', error: expect.any(Error) },
    { name: 'update', component: 'subject', error: expect.any(Error) },
    { name: 'request', status: 200, request: expect.any(Request) },
  ])
  const durations = timings.map(({ duration }) => duration)
  expect(durations[0]).toBeGreaterThan(0)
  expect(durations).toEqual(durations.toSorted((a, b) => a - b))
})

test('trace nests its spans through async context', async () => {
  const context = new AsyncLocalStorage<string>()
  const paths: string[] = []
  const tab = await mount(Job, {
    trace({ name }, run) {
      paths.push(`${context.getStore() ?? ''}/${name}`)
      return context.run(paths.at(-1)!, run)
    },
  })
  paths.length = 0
  expect(await tab.call('run')).toHaveProperty('snapshot')
  expect(paths).toEqual(['/request', '/request/update', '/request/update/action', '/request/update/render'])
})

describe('close()', () => {
  test('refuses new requests, and closes the store only after running ones and streams have ended', async () => {
    const [started, work, stream] = [deferred(), deferred(), deferred()]
    class Slow extends Job {
      @Action() slow() {
        started.resolve()
        return work.promise
      }
    }
    const [close, abort] = [vi.fn(async () => {}), vi.fn()]
    const tab = await mount(Slow, { store: { ...memoryStore(), close } })
    trackStream(appOf(tab.livue), { abort, done: stream.promise })
    const running = tab.call('slow')
    await started.promise

    const closed = tab.livue.close({ timeout: 60_000 })
    expect(await tab.call('run')).toMatchObject({ status: 503, code: 'request.closing' })
    stream.resolve()
    await new Promise((resolve) => setTimeout(resolve, 50))
    expect(close).not.toHaveBeenCalled()
    work.resolve()
    expect(await running).toHaveProperty('snapshot')
    await Promise.all([closed, tab.livue.close()])
    expect(close).toHaveBeenCalledOnce()
    expect(abort).not.toHaveBeenCalled()
  })

  test('ends the streams that outlast its timeout', async () => {
    const order: string[] = []
    const tab = await mount(Job, { store: { ...memoryStore(), close: async () => void order.push('store') } })
    const stream = deferred()
    trackStream(appOf(tab.livue), {
      abort: () => (order.push('stream'), stream.resolve()),
      done: stream.promise,
    })
    await tab.livue.close({ timeout: 0 })
    expect(order).toEqual(['stream', 'store'])
  })
})
