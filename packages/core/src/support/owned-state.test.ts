import { expect, test } from 'vitest'
import { ownedState } from './owned-state.js'

test('each owner has its own state, created once', () => {
  const stateOf = ownedState((owner: { name: string }) => ({ name: owner.name }))
  const [one, two] = [{ name: 'one' }, { name: 'two' }]
  expect(stateOf(one)).toBe(stateOf(one))
  expect([stateOf(one), stateOf(two)]).toEqual([{ name: 'one' }, { name: 'two' }])
})
