import { expect, test } from 'vitest'
import { halfSipHash } from './half-siphash.js'

// The reference implementation's `vectors_hsip64`: the key is the bytes 0 to 7, and the message the bytes from 0.
test.each([
  [0, '218d1f59b9b83cc8'],
  [4, 'd5e78a175be52ea1'],
  [8, 'edfee820bce4858c'],
  [12, '7bc71f9faef5c799'],
  [16, '7336aad25f7bf3b5'],
])('gives the published hash of %i bytes', (bytes, expected) => {
  const words = new Int32Array([0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c])
  const hash = halfSipHash([0x03020100, 0x07060504], words, bytes / 4)
  expect(Buffer.from(new Uint32Array(hash).buffer).toString('hex')).toBe(expected)
})
