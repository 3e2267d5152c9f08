import { expect, test } from 'vitest'
import { Component, Guarded, Reactive, State, TabSync, html, type TabSyncOptions } from '../index.js'
import { mount } from '../test-support/client.js'

class Cart extends Component {
  @State() items = 0
  @State() note = ''
  @Reactive() currency = ''
  @Guarded() cartId = 'private-1'
  render() {
    return html`<p></p>`
  }
}

async function configOf(options?: TabSyncOptions, props = {}) {
  @TabSync(options)
  class Shared extends Cart {}
  return (await mount(Shared, { props })).memo.tabSync
}

test('the memo lists the fields to share, and never a guarded or reactive one', async () => {
  expect(await configOf()).toEqual({ enabled: true, only: ['items', 'note'] })
  expect(await configOf({ only: ['note'], reactive: true })).toEqual({
    enabled: true,
    only: ['note'],
    reactive: true,
  })
  expect(await configOf({ except: ['note'] })).toEqual({ enabled: true, only: ['items'] })
  expect((await mount(Cart)).memo.tabSync).toBeUndefined()
})

test('`by` groups instances without showing its value, and is not itself shared', async () => {
  const ids = ['private-1', 'private-1', 'private-2']
  const configs = await Promise.all(ids.map((cartId) => configOf({ by: 'cartId' }, { cartId })))
  const [first, same, other] = configs.map((config) => config?.group)
  expect([first === same, first === other]).toEqual([true, false])
  expect(JSON.stringify(configs)).not.toContain('private')
  expect((await configOf({ by: 'note' }))?.only).toEqual(['items'])
})

test.for([
  [{ only: ['itmes'] }, 'names "itmes", which is not state'],
  [{ by: 'id' }, 'names "id", which is not state'],
  [{ only: ['cartId'] }, 'cannot share "cartId"'],
  [{ only: ['currency'] }, 'cannot share "currency"'],
  [{ except: 'note' }, 'takes lists of fields'],
  [['items'], 'takes options'],
] as const)('%j is explained', async ([options, message]) => {
  await expect(configOf(options as never)).rejects.toThrow(message)
})
