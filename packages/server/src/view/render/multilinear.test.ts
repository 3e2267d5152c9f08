import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BLOCK, MULTILINEAR_KEY_BYTES, Multilinear } from './multilinear.js'

const PRIME = 2n ** 31n - 1n
const randomKey = createHash('shake256', { outputLength: MULTILINEAR_KEY_BYTES }).update('key').digest()
/** Every factor is the largest there is, which tests that no sum is rounded. */
const largestKey = Buffer.alloc(MULTILINEAR_KEY_BYTES)
for (let at = 0; at < largestKey.length; at += 6) largestKey.writeUIntLE(Number(PRIME - 1n), at, 6)

const halvesOf = ({ low, high }) => [low, high]
const textOf = (symbols) => String.fromCharCode(...symbols)
const symbol = fc.oneof(fc.nat(0xffff), fc.constant(0xffff))

function streamed(hash, symbols, split) {
  hash.start()
  for (const one of symbols.slice(0, split)) hash.add(one)
  hash.addText(textOf(symbols.slice(split)))
  hash.finish()
  return halvesOf(hash)
}

test.each([
  ['random', randomKey],
  ['the largest', largestKey],
])('a block is the sum of its products modulo the prime, with %s factors', (_, key) => {
  const hash = new Multilinear(key, [1, 2])
  const exact = (symbols, half) =>
    symbols.reduce((sum, one, at) => sum + BigInt(one) * BigInt(key.readUIntLE(12 * at + 6 * half, 6)), 0n) %
    PRIME
  fc.assert(
    fc.property(
      fc.array(symbol, { minLength: 1, maxLength: BLOCK, size: 'max' }),
      fc.nat(BLOCK),
      (symbols, split) => {
        const expected = [0, 1].map((half) => Number(exact(symbols, half)))
        expect(streamed(hash, symbols, split)).toEqual(expected)
        hash.hashShort(symbols[0], textOf(symbols.slice(1)))
        expect(halvesOf(hash)).toEqual(expected)
      },
    ),
    { seed: 3, examples: [[Array(BLOCK).fill(0xffff), 0]] },
  )
})

test('each symbol of a long message counts, and so does the order of its blocks', () => {
  const hash = new Multilinear(randomKey, [1, 2])
  const symbols = Array.from({ length: 40 * BLOCK + 5 }, (_, at) => at)
  const swapped = [
    ...symbols.slice(BLOCK, 2 * BLOCK),
    ...symbols.slice(0, BLOCK),
    ...symbols.slice(2 * BLOCK),
  ]
  const messages = [symbols, swapped, ...symbols.map((one, at) => symbols.with(at, one ^ 0x8000))]
  expect(new Set(messages.map((one) => streamed(hash, one, 0).join())).size).toBe(messages.length)
  for (const split of [1, BLOCK, BLOCK + 1, symbols.length])
    expect(streamed(hash, symbols, split)).toEqual(streamed(hash, symbols, 0))
})
