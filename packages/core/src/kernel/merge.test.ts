import { expect, test } from 'vitest'
import { mergeEdits } from './merge.js'

const row = (id: number, text = '') => ({ id, text })

test.each([
  ['an untouched value takes the reply', 'a', 'a', 'A', 'A'],
  ['an edited value stays', 'a', 'ab', 'A', 'ab'],
  ['fields merge one by one', { a: 1, b: 1 }, { a: 1, b: 2 }, { a: 3, b: 1, c: 4 }, { a: 3, b: 2, c: 4 }],
  ['a key that the server removed stays removed', { a: 1, b: 1 }, { a: 1, b: 2 }, { b: 1 }, { b: 2 }],
  [
    'an edit follows its row by id',
    [row(1), row(2)],
    [row(1), row(2, 'x')],
    [row(2), row(3)],
    [row(2, 'x'), row(3)],
  ],
  ['an edit does not bring a removed row back', [row(1), row(2)], [row(1, 'x'), row(2)], [row(2)], [row(2)]],
  ['both sides add rows', [row(1)], [row(1), row(2)], [row(1), row(3)], [row(1), row(2), row(3)]],
  ['an edit follows a row with no id', ['a', 'b', 'c'], ['a', 'b', 'cc'], ['b', 'c'], ['b', 'cc']],
  [
    'rows with no id merge in place',
    [{ q: 1, sum: 1 }],
    [{ q: 2, sum: 1 }],
    [{ q: 1, sum: 9 }],
    [{ q: 2, sum: 9 }],
  ],
  ['ticks made meanwhile stay', ['a'], ['a', 'b'], ['a'], ['a', 'b']],
])('%s', (_, sent, local, server, merged) => {
  expect(mergeEdits(sent, local, server)).toEqual(merged)
})
