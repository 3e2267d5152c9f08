/** 64 bits, as two signed 32-bit words in little-endian order. */
export type Bits64 = [low: number, high: number]

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

/**
 * HalfSipHash-2-4 with a 64-bit result, of the first `length` words. It is the 32-bit variant of the keyed
 * hash SipHash, from its authors' reference implementation, and suits JavaScript's 32-bit integer operations.
 */
export function halfSipHash(key: Bits64, words: Int32Array, length: number): Bits64 {
  let v0 = key[0] | 0
  let v1 = key[1] ^ 0xee
  let v2 = key[0] ^ 0x6c796765
  let v3 = key[1] ^ 0x74656462
  let low = 0
  // Each step is two rounds. There is one step for each word, one for the length in bytes, and two for each half of the result.
  for (let step = 0; step < length + 5; step++) {
    let word = 0
    if (step < length) word = words[step] as number
    else if (step === length) word = length << 26
    else if (step === length + 1) v2 ^= 0xee
    else if (step === length + 3) {
      low = v1 ^ v3
      v1 ^= 0xdd
    }
    v3 ^= word
    for (let round = 0; round < 2; round++) {
      v0 = (v0 + v1) | 0
      v1 = rotate(v1, 5) ^ v0
      v0 = rotate(v0, 16)
      v2 = (v2 + v3) | 0
      v3 = rotate(v3, 8) ^ v2
      v0 = (v0 + v3) | 0
      v3 = rotate(v3, 7) ^ v0
      v2 = (v2 + v1) | 0
      v1 = rotate(v1, 13) ^ v2
      v2 = rotate(v2, 16)
    }
    v0 ^= word
  }
  return [low, v1 ^ v3]
}
