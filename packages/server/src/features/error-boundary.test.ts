import { expect, test } from 'vitest'
import {
  Action,
  Component,
  ErrorBoundary,
  Guarded,
  LiVueError,
  State,
  ValidationError,
  html,
} from '../index.js'
import { mount } from '../test-support/client.js'
import { memoryStorage } from '../test-support/files.js'

const FAULT = new Error('The password is hunter2.')

@ErrorBoundary()
class Basket extends Component {
  @State() note = ''
  @State() items: string[] = []
  @Guarded() total = 0
  @Action() add(item: string) {
    this.items.push(item)
    this.total++
    if (item === 'invalid') throw new ValidationError({ note: 'No.' })
    if (item === 'forbidden') throw new LiVueError('basket.closed', 'Closed.', 403)
    if (item !== 'bad') return this.total
    this.download('receipt', 'receipt.txt')
    throw FAULT
  }
  render() {
    if (this.note === 'unrenderable') throw FAULT
    return html`<p>${this.items.join()}</p>`
  }
}

const adding = (...items: string[]) => items.map((item) => ({ method: 'add', params: [item] }))

test("a failed action is undone and reported, while the user's edits and earlier calls stay", async () => {
  const tab = await mount(Basket, { dev: false, files: { storage: memoryStorage() } })
  expect(tab.memo.errorBoundary).toEqual({ enabled: true, recover: true, showDetails: false })
  const reply = await tab.send({ diffs: { note: 'typed' }, calls: adding('tea', 'bad', 'milk') })
  expect(reply.errorBoundary).toEqual({
    hasError: true,
    errorHandled: false,
    errorMessage: 'Something went wrong on the server.',
    errorDetails: null,
    errorMethod: 'add',
    recover: true,
  })
  expect(JSON.stringify(reply)).not.toMatch(/hunter2|receipt/)
  expect([tab.state, tab.errors]).toEqual([{ note: 'typed', items: ['tea'] }, [FAULT]])
  expect(await tab.call('add', 'milk')).toMatchObject({ jsonResult: 2 })
})

test('validation and refusals are not caught', async () => {
  const tab = await mount(Basket)
  expect((await tab.call('add', 'invalid')).errorBoundary).toBeUndefined()
  expect(tab.memo.errors).toEqual({ note: ['No.'] })
  expect(await tab.call('add', 'forbidden')).toMatchObject({ status: 403 })
})

test('a failed render shows the fallback and keeps the state, and a later one recovers', async () => {
  const tab = await mount(Basket, { props: { note: 'unrenderable', items: ['tea'] } })
  expect(tab.body).toMatch(/^<div[^>]* role="alert"[^>]*>The password is hunter2\. <button/)
  expect((await tab.send()).errorBoundary).toMatchObject({
    errorMethod: 'render',
    recover: false,
    errorDetails: expect.stringContaining('at '),
  })
  const reply = await tab.set({ note: '' })
  expect([reply.errorBoundary, reply.view]).toEqual([undefined, expect.arrayContaining(['tea'])])
})

test('with recover: false, a failed action shows your fallback', async () => {
  @ErrorBoundary({ recover: false, showDetails: true, fallback: ({ message }) => html`<em>${message}</em>` })
  class Fragile extends Basket {}
  const tab = await mount(Fragile, { dev: false })
  expect(await tab.call('add', 'bad')).toMatchObject({
    view: expect.arrayContaining([FAULT.message]),
    errorBoundary: { recover: false, errorDetails: null },
  })
})

test.each([
  ['a value', () => 'later', { errorHandled: true, handlerResult: 'later' }, 1],
  ['false', () => false, { errorHandled: false }, 1],
  ['an error of its own', () => Promise.reject(new Error('Again.')), { errorHandled: false }, 2],
])('onError runs on the restored state, and gives %s', async (_, result, caught, reported) => {
  class Careful extends Basket {
    onError(error: unknown, method: string) {
      this.note = `${method} ${error === FAULT} ${this.items.length}`
      return result()
    }
  }
  const tab = await mount(Careful)
  expect((await tab.call('add', 'bad')).errorBoundary).toMatchObject(caught)
  expect([tab.state.note, tab.errors.length]).toEqual(['add true 0', reported])
})

test('a component that fails to mount shows the fallback, gives away no state and takes no calls', async () => {
  class Unmountable extends Basket {
    mount() {
      this.note = 'half loaded'
      throw FAULT
    }
  }
  const tab = await mount(Unmountable, { dev: false })
  expect(tab.response.status).toBe(200)
  expect(tab.body).toContain('Something went wrong on the server.')
  expect(tab.markup).not.toMatch(/half loaded|hunter2|<button/)
  expect(await tab.call('add', 'tea')).toMatchObject({ status: 409, code: 'request.unmounted' })
})
