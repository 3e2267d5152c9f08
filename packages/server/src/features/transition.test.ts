import { expect, test } from 'vitest'
import { Action, Component, Transition, ValidationError, html } from '../index.js'
import { mount } from '../test-support/client.js'

class Wizard extends Component {
  @Transition({ type: 'forward' }) next() {}
  @Transition() fade() {}
  @Transition({ skip: true }) jump() {}
  @Transition({ type: 'forward' }) invalid() {
    throw new ValidationError({ name: 'Give a name.' })
  }
  @Action() plain() {}
  render() {
    return html`<p></p>`
  }
}

test.for([
  [['next'], 'forward', undefined],
  [['fade'], 'crossfade', undefined],
  [['jump'], undefined, true],
  [['plain'], undefined, undefined],
  [['invalid'], undefined, undefined],
  [['next', 'jump'], undefined, true],
  [['jump', 'next', 'plain'], 'forward', undefined],
] as const)('the answer to %j has the type %s, and no later one does', async ([methods, type, skip]) => {
  const tab = await mount(Wizard)
  await tab.send({ calls: methods.map((method) => ({ method })) })
  expect([tab.memo.transitionType, tab.memo.skipTransition]).toEqual([type, skip])
  await tab.send()
  expect(tab.snapshot).not.toMatch(/transition/i)
})
