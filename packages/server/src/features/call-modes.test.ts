import { expect, test } from 'vitest'
import { Action, Component, Isolate, Json, Renderless, State, Validate, html } from '../index.js'
import { mount } from '../test-support/client.js'

let renders = 0

class Search extends Component {
  @Validate('required|min:2') term = ''
  @State() count = 0
  @Action() bump() {
    this.count++
  }
  @Renderless() quietly() {
    return ++this.count
  }
  @Renderless() check() {
    return this.validate()
  }
  @Json() async find() {
    await this.validate()
    return [this.term]
  }
  render() {
    renders++
    return html`<p>${this.count}</p>`
  }
}

const calls = (...methods: string[]) => ({ calls: methods.map((method) => ({ method, params: [] })) })

test('renderless and Json calls return their result and state, and render() does not run', async () => {
  const tab = await mount(Search)
  renders = 0
  const replies = [await tab.call('quietly'), await tab.send({ method: 'find', diffs: { term: 'fig' } })]
  expect(replies.map(({ jsonResult, view }) => [jsonResult, view])).toEqual([
    [1, undefined],
    [['fig'], undefined],
  ])
  expect(tab.state).toEqual({ term: 'fig', count: 1 })
  expect(renders).toBe(0)
})

test('an ordinary call or a refresh in the same update brings the view', async () => {
  const tab = await mount(Search)
  expect((await tab.send(calls('bump', 'quietly'))).view).toContain(2)
  expect((await tab.send({ ...calls('quietly'), render: true })).view).toContain(3)
})

test('validation errors fail a Json call, and reach $errors from a renderless one', async () => {
  const tab = await mount(Search)
  expect(await tab.call('find')).toEqual({
    status: 422,
    code: 'validation',
    errors: { term: [expect.any(String)] },
  })
  await tab.call('check')
  expect(Object.keys(tab.memo.errors ?? {})).toEqual(['term'])
})

test('a Json call that text of the wrong type kept from running fails', async () => {
  const tab = await mount(Search)
  const reply = await tab.send({ method: 'find', diffs: { term: 'fig', count: 'many' } })
  expect([reply.status, Object.keys(reply.errors ?? {})]).toEqual([422, ['count']])
})

test('every snapshot names the Json methods, and says whether the class is isolated', async () => {
  @Isolate()
  class Slow extends Search {}
  const tab = await mount(Slow)
  await tab.call('bump')
  expect(tab.memo).toMatchObject({ isolate: true, jsonMethods: ['find'] })
  expect((await mount(Search)).memo.isolate).toBeUndefined()
})
