import { expect, test } from 'vitest'
import { bindingFunction } from './loops.js'

test.each([
  ['row, index', [1, 2], { row: 1, index: 2 }],
  ['{ id, done = false }', [{ id: 1 }], { id: 1, done: false }],
  ['{ id: key, ...rest }', [{ id: 1, a: 2 }], { key: 1, rest: { a: 2 } }],
  ['année, 名前', [1, 2], { année: 1, 名前: 2 }],
  ['[first, , [inner = typeof first]]', [[1, 2, []]], { first: 1, inner: 'number' }],
  [`{ 'a-b': name = 'x, y, z', at = new Date(0).getTime() }`, [{}], { name: 'x, y, z', at: 0 }],
])('%s binds its variables', (parameters, values, bound) => {
  // oxlint-disable-next-line typescript/no-implied-eval
  expect(new Function(`return ${bindingFunction(parameters)}`)()(...values)).toEqual(bound)
})
