import { halfSipHash, type Bits64 } from './half-siphash.js'

const PRIME = 2 ** 31 - 1
/** A symbol has 16 bits and a factor 31, so a double holds the sum of this many products exactly. */
export const BLOCK = 64
/** Each factor is 48 random bits modulo the prime, which is uniform to within 2^-17. */
const FACTOR_BYTES = 6
export const MULTILINEAR_KEY_BYTES = 2 * BLOCK * FACTOR_BYTES

/** `sum % PRIME`, for which V8 would call into C. Rounding can leave a rare result one prime off, always the same way. */
const reduce = (sum: number): number => (sum - Math.floor(sum * (1 / PRIME)) * PRIME) | 0

/**
 * The multilinear hash (Carter and Wegman's, and MMH* in Halevi and Krawczyk): each symbol of a message is
 * multiplied by the secret factor of its position, and the products are summed modulo a prime.
 * It is computed twice with independent factors, which gives two halves of 31 bits.
 *
 * Two messages that differ at a position which both have get the same halves with a chance of 2^-62, whatever
 * they are. The halves are linear in the factors, so they must never be shown. A message of several blocks
 * is hashed block by block, and HalfSipHash joins the results.
 */
export class Multilinear {
  /** The halves of the last message that was finished. */
  low = 0
  high = 0

  /** For each position, the factors of the two halves. */
  readonly #factors = new Float64Array(2 * BLOCK)
  readonly #joinKey: Bits64
  readonly #sums = new Float64Array(2)
  /** The index in `#factors` for the next symbol. */
  #at = 0
  /** The halves of this message's full blocks. */
  #blocks = new Int32Array(64)
  #blockWords = 0

  /** `key` is `MULTILINEAR_KEY_BYTES` random bytes. */
  constructor(key: Buffer, joinKey: Bits64) {
    for (const index of this.#factors.keys())
      this.#factors[index] = key.readUIntLE(index * FACTOR_BYTES, FACTOR_BYTES) % PRIME
    this.#joinKey = joinKey
  }

  /** Hashes a whole message, of one symbol and then a text shorter than a block. Most cells are that short. */
  hashShort(first: number, text: string): void {
    const factors = this.#factors
    let low = first * factors[0]!
    let high = first * factors[1]!
    for (let index = 0; index < text.length; index++) {
      const symbol = text.charCodeAt(index)
      low += symbol * factors[2 * index + 2]!
      high += symbol * factors[2 * index + 3]!
    }
    this.low = reduce(low)
    this.high = reduce(high)
  }

  /** Hashes a message of one symbol. */
  hashOne(symbol: number): void {
    this.low = reduce(symbol * this.#factors[0]!)
    this.high = reduce(symbol * this.#factors[1]!)
  }

  start(): void {
    this.#sums[0] = this.#sums[1] = this.#at = this.#blockWords = 0
  }

  /** `symbol` is a whole number from 0 to 65,535. */
  add(symbol: number): void {
    if (this.#at === 2 * BLOCK) this.#endBlock()
    this.#sums[0]! += symbol * this.#factors[this.#at]!
    this.#sums[1]! += symbol * this.#factors[this.#at + 1]!
    this.#at += 2
  }

  /** Adds each UTF-16 code unit as a symbol. */
  addText(text: string): void {
    const factors = this.#factors
    const sums = this.#sums
    for (let index = 0; index < text.length;) {
      if (this.#at === 2 * BLOCK) this.#endBlock()
      let at = this.#at
      let low = sums[0]!
      let high = sums[1]!
      const end = Math.min(text.length, index + BLOCK - (at >> 1))
      for (; index < end; index++, at += 2) {
        const symbol = text.charCodeAt(index)
        low += symbol * factors[at]!
        high += symbol * factors[at + 1]!
      }
      this.#at = at
      sums[0] = low
      sums[1] = high
    }
  }

  /** Sets `low` and `high`. */
  finish(): void {
    if (this.#blockWords > 0) return this.#join()
    this.low = reduce(this.#sums[0]!)
    this.high = reduce(this.#sums[1]!)
  }

  #endBlock(): void {
    if (this.#blockWords === this.#blocks.length) {
      const larger = new Int32Array(2 * this.#blockWords)
      larger.set(this.#blocks)
      this.#blocks = larger
    }
    this.#blocks[this.#blockWords++] = reduce(this.#sums[0]!)
    this.#blocks[this.#blockWords++] = reduce(this.#sums[1]!)
    this.#sums[0] = this.#sums[1] = this.#at = 0
  }

  #join(): void {
    this.#endBlock()
    const [low, high] = halfSipHash(this.#joinKey, this.#blocks, this.#blockWords)
    this.low = low >>> 1
    this.high = high >>> 1
  }
}
