import { expect, test } from 'vitest'
import { Component, Confirm, html } from '../index.js'
import { mount } from '../test-support/client.js'

class Bin extends Component {
  @Confirm() plain() {}
  @Confirm('Empty it?', { title: 'Bin' }) empty() {}
  @Confirm({ message: 'Burn it?', confirmText: 'Burn', cancelText: 'Keep' }) burn() {
    return 'burnt'
  }
  render() {
    return html`<p></p>`
  }
}

test('every snapshot holds the questions, and the methods are actions', async () => {
  const tab = await mount(Bin)
  expect((await tab.call('burn')).jsonResult).toBe('burnt')
  expect(tab.memo.confirms).toEqual({
    plain: {},
    empty: { message: 'Empty it?', title: 'Bin' },
    burn: { message: 'Burn it?', confirmText: 'Burn', cancelText: 'Keep' },
  })
})

test('a subclass can ask in other words, and leaves its parent alone', async () => {
  class Skip extends Bin {
    @Confirm('Empty the skip?') empty() {}
  }
  expect((await mount(Skip)).memo.confirms?.empty).toEqual({ message: 'Empty the skip?' })
  expect((await mount(Bin)).memo.confirms?.empty?.message).toBe('Empty it?')
})
