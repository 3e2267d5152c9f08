import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Types, needsNoTags } from './types.js'

const types = new Types()

test('a value that needs no tags is its own encoding and decoding', () => {
  const typed = { withDate: true, withMap: true, withSet: true, withBigInt: true, withSparseArray: true }
  const value = fc.oneof(
    fc.anything({ ...typed, key: fc.constantFrom('s', 'a'), maxKeys: 2 }),
    fc.jsonValue(),
  )
  const counts = { plain: 0, tagged: 0 }
  fc.assert(
    fc.property(value, (one) => {
      counts[needsNoTags(one) ? 'plain' : 'tagged']++
      if (!needsNoTags(one)) return
      expect(JSON.stringify(types.encode(one, 'field'))).toBe(JSON.stringify(one))
      expect(types.decode(one)).toEqual(one)
    }),
    { seed: 5, numRuns: 500, examples: [[{ a: [1, { s: 'date' }] }], [[NaN]], [{ a: undefined }]] },
  )
  expect(Math.min(counts.plain, counts.tagged)).toBeGreaterThan(50)
})

test('state that holds itself is refused, and an object that is only used twice is not', () => {
  const shared = { at: new Date(0) }
  expect(types.decode(types.encode([shared, { shared }], 'field'))).toEqual([shared, { shared }])
  const circle = { items: [] }
  circle.items.push(circle, circle)
  expect(needsNoTags(circle)).toBe(false)
  expect(() => types.encode(circle, 'field')).toThrow('holds itself')
})
