import { expect, test } from 'vitest'
import { SIZE_LIMITS, gzippedSize } from './sizes.js'

test.each(Object.entries(SIZE_LIMITS))('%s is at most %i bytes gzipped', (file, limit) => {
  expect(gzippedSize(file)).toBeLessThanOrEqual(limit)
})
