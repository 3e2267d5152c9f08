import fc from 'fast-check'
import { expect, test } from 'vitest'
import { keepEdits, withoutGuesses } from './layers.js'

test('whatever rows a guess adds and removes, only the rows that the user adds and removes are edits', () => {
  const some = fc.subarray([1, 2, 3, 4, 5])
  fc.assert(
    fc.property(some, some, fc.nat(6), fc.nat(6), fc.boolean(), (hidden, removed, at, userAt, hasIds) => {
      const rows = (ids: number[]) => ids.map((id) => (hasIds ? { id } : id))
      const real = [1, 2, 3, 4, 5]
      const guessed = real.filter((id) => !hidden.includes(id))
      guessed.splice(at, 0, 100)
      const shown = guessed.filter((id) => !removed.includes(id))
      shown.splice(userAt, 0, 200)
      const sent = withoutGuesses(rows(guessed), rows(shown), rows(real)) as unknown[]
      const kept = real.filter((id) => hidden.includes(id) || !removed.includes(id))
      const added = JSON.stringify(rows([200])[0])
      expect(sent.filter((row) => JSON.stringify(row) !== added)).toEqual(rows(kept))
      expect(sent).toHaveLength(kept.length + 1)
    }),
    { seed: 18 },
  )
})

test('an edit beside a guess in one row is kept, and the guess is not', () => {
  const row = (isDone: boolean, text: string) => [{ id: 1, isDone, text }]
  expect(withoutGuesses(row(true, 'a'), row(true, 'b'), row(false, 'a'))).toEqual(row(false, 'b'))
  expect(keepEdits(row(true, 'a'), row(true, 'b'), row(true, 'b'), row(false, 'b'))).toEqual(row(true, 'b'))
})

test('rows with no ids do not leak a guess either', () => {
  const [a, b, guess, edited] = [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }]
  expect(withoutGuesses([a, b, guess], [edited, b, guess], [a, b])).toEqual([edited, b])
  expect(withoutGuesses(['a', 'b', 'guess'], ['edited', 'b', 'guess'], ['a', 'b'])).toEqual(['edited', 'b'])
})

test("the user's order is kept round a row that a guess hides", () => {
  expect(withoutGuesses([1, 3], [3, 1], [1, 2, 3])).toEqual([3, 2, 1])
})

test('a replay does not overwrite what the user typed after the guess', () => {
  expect(keepEdits({ draft: '' }, { draft: 'next' }, { draft: '' }, { draft: 'next' })).toEqual({
    draft: 'next',
  })
})
