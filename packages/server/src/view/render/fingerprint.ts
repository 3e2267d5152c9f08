import type { WireValue } from '../../../../protocol/src/wire.js'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
const MAX_SMALL = 2 ** 30 - 1
/** Never the length of a string, nor the negated length of a list, which are the words that those begin with. */
const Kind = {
  /** The top two bits. The number itself is the rest of the word. */
  small: 1 << 31,
  nothing: 0x7f000002,
  yes: 0x7f000003,
  no: 0x7f000004,
  list: 0x7f000005,
  json: 0x7f000006,
} as const

/**
 * Hashes view values where they lie, which is several times faster than printing them for a
 * cryptographic hash. It gives 60 bits, from two lanes. The seed comes from the secret, so that
 * nobody can choose text whose hash is that of other content.
 */
export class Fingerprint {
  readonly #seedA: number
  readonly #seedB: number
  #a = 0
  #b = 0

  constructor(seed: string) {
    this.#seedA = parseInt(seed.slice(0, 8), 16) | 0
    this.#seedB = parseInt(seed.slice(8, 16), 16) | 0
  }

  /** The hash of `items[from]` up to `items[to]`. */
  of(items: WireValue[], from = 0, to = items.length): string {
    this.#a = this.#seedA
    this.#b = this.#seedB
    this.#add(items, from, to)
    return digitsOf(avalanche(this.#a ^ Math.imul(this.#b, 0x9e3779b1)), avalanche(this.#b))
  }

  // One loop over locals, as this is most of the time that a long list takes.
  #add(items: WireValue[], from: number, to: number): void {
    let a = mixA(this.#a, from - to)
    let b = mixB(this.#b, from - to)
    // The rows of a list mostly share their template.
    let lastId: string | undefined
    let lastWord = 0
    for (let index = from; index < to; index++) {
      const item = items[index] as WireValue
      // Each kind begins with a word of its own, so that no two values give the same words.
      let word: number
      if (typeof item === 'string') {
        const { length } = item
        word = length
        for (let at = 0; at < length; at += 2) {
          a = mixA(a, word)
          b = mixB(b, word)
          word = at + 1 < length ? item.charCodeAt(at) | (item.charCodeAt(at + 1) << 16) : item.charCodeAt(at)
        }
      } else if (typeof item === 'number' && (item & MAX_SMALL) === item) {
        word = Kind.small | item
      } else if (item === null || typeof item === 'boolean') {
        word = item === null ? Kind.nothing : item ? Kind.yes : Kind.no
      } else {
        this.#a = a
        this.#b = b
        if (Array.isArray(item)) {
          this.#add(item, 1, item.length)
          if (item[0] !== lastId) lastWord = templateWord((lastId = item[0]))
          word = lastWord
        } else {
          const isList = typeof item === 'object' && 'l' in item
          const inner = isList ? item.l : [JSON.stringify(item)]
          this.#add(inner, 0, inner.length)
          word = isList ? Kind.list : Kind.json
        }
        a = this.#a
        b = this.#b
      }
      a = mixA(a, word)
      b = mixB(b, word)
    }
    this.#a = a
    this.#b = b
  }
}

/** An even spread of small numbers for keys, which may count up. */
export function scatter(key: string | number): number {
  if (typeof key === 'number') return avalanche(mixA(1, key)) >>> 8
  let state = 1
  for (let index = 0; index < key.length; index++) state = mixA(state, key.charCodeAt(index))
  return avalanche(state) >>> 8
}

// The state goes in before the multiplication, so that what a change does to it depends on the seed.
function mixA(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

function mixB(state: number, word: number): number {
  const mixed = Math.imul((state + ((word << 11) | (word >>> 21))) | 0, 0xc2b2ae35)
  return mixed ^ (mixed >>> 13)
}

function avalanche(state: number): number {
  const mixed = Math.imul(state ^ (state >>> 16), 0x7feb352d)
  return (mixed ^ (mixed >>> 15)) >>> 0
}

const digitAt = (lane: number, shift: number): number => DIGITS.charCodeAt((lane >>> shift) & 63)

const digitsOf = (a: number, b: number): string =>
  String.fromCharCode(
    digitAt(a, 0),
    digitAt(a, 6),
    digitAt(a, 12),
    digitAt(a, 18),
    digitAt(a, 24),
    digitAt(b, 0),
    digitAt(b, 6),
    digitAt(b, 12),
    digitAt(b, 18),
    digitAt(b, 24),
  )

/** Bounded by the application's source, as are the templates themselves. */
const templateWords = new Map<string, number>()

/** A template's id is a hash already, and every row has one, so four bytes of it stand for the whole. */
function templateWord(id: string): number {
  let word = templateWords.get(id)
  if (word === undefined)
    templateWords.set(id, (word = Buffer.from(id.padEnd(8, 'A'), 'base64url').readInt32LE()))
  return word
}
