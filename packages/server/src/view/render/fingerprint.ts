import type { WireValue } from '../../../../protocol/src/wire.js'
import { halfSipHash, type Bits64 } from './half-siphash.js'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
const MAX_SMALL = 2 ** 30 - 1

/** The top two bits of a value's first word say what it is. The other 30 are a length, a number or a constant. */
const Kind = { string: 0, items: 1 << 30, small: 2 << 30, constant: 3 << 30 } as const
const NULL = Kind.constant | 0
const TRUE = Kind.constant | 1
const FALSE = Kind.constant | 2
const VIEW = Kind.constant | 3
/** A view whose template is that of the last view in the same list. */
const SAME_VIEW = Kind.constant | 4
const LIST = Kind.constant | 5
const JSON_TEXT = Kind.constant | 6

/**
 * Hashes view values with HalfSipHash-2-4, under a 64-bit key that is derived from the application's secret.
 * Values are encoded as words, which is faster than `JSON.stringify` and a call into `node:crypto` for each
 * chunk. Each value's encoding begins with its kind and length, so different values never give the same words.
 *
 * A collision would make one browser show another chunk that it already holds for that component, instead
 * of the new one, until the content changes again or the page loads. It cannot change state, and it
 * shows nothing that the browser was not sent. Without the key, text that a user writes collides with a
 * given chunk with a chance of 2^-60. Browsers see hashes, so the key can be searched for offline, in 2^64 hashes.
 */
export class Fingerprint {
  readonly #key: Bits64
  #words = new Int32Array(1024)
  #length = 0

  /** `key` is 16 hexadecimal digits. */
  constructor(key: string) {
    this.#key = [parseInt(key.slice(0, 8), 16), parseInt(key.slice(8, 16), 16)]
  }

  /** The hash of `items[from]` up to `items[to]`, as ten base64url digits (60 bits). */
  of(items: WireValue[], from = 0, to = items.length): string {
    const [low, high] = this.bitsOf(items, from, to)
    return digitsOf(low) + digitsOf(high)
  }

  /** The same hash as a number. */
  bitsOf(items: WireValue[], from = 0, to = items.length): Bits64 {
    this.#length = 0
    this.#addItems(items, from, to)
    return halfSipHash(this.#key, this.#words, this.#length)
  }

  #addItems(items: WireValue[], from: number, to: number): void {
    this.#addWord(Kind.items | (to - from))
    let lastTemplate: string | undefined
    for (let index = from; index < to; index++) {
      const item = items[index] as WireValue
      if (typeof item === 'string') this.#addString(item)
      else if (typeof item === 'number' && (item & MAX_SMALL) === item) this.#addWord(Kind.small | item)
      else if (item === null) this.#addWord(NULL)
      else if (typeof item === 'boolean') this.#addWord(item ? TRUE : FALSE)
      else if (Array.isArray(item)) {
        const isSame = item[0] === lastTemplate
        lastTemplate = item[0]
        this.#addWord(isSame ? SAME_VIEW : VIEW)
        this.#addItems(item, isSame ? 1 : 0, item.length)
      } else if (typeof item === 'object' && 'l' in item) {
        this.#addWord(LIST)
        this.#addItems(item.l, 0, item.l.length)
      } else {
        this.#addWord(JSON_TEXT)
        this.#addString(JSON.stringify(item))
      }
    }
  }

  /** Its length, which V8 keeps under 2^30, then two UTF-16 code units to a word. */
  #addString(text: string): void {
    const { length } = text
    const words = this.#reserve((length >> 1) + 2)
    let at = this.#length
    words[at++] = Kind.string | length
    for (let index = 1; index < length; index += 2)
      words[at++] = text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16)
    if (length % 2 === 1) words[at++] = text.charCodeAt(length - 1)
    this.#length = at
  }

  #addWord(word: number): void {
    this.#reserve(1)[this.#length++] = word
  }

  /** The buffer, with room for `count` more words. */
  #reserve(count: number): Int32Array {
    if (this.#length + count > this.#words.length) {
      const larger = new Int32Array(2 * (this.#length + count))
      larger.set(this.#words)
      this.#words = larger
    }
    return this.#words
  }
}

const digitAt = (word: number, shift: number): number => DIGITS.charCodeAt((word >>> shift) & 63)

/** The low 30 bits of a word. */
const digitsOf = (word: number): string =>
  String.fromCharCode(
    digitAt(word, 0),
    digitAt(word, 6),
    digitAt(word, 12),
    digitAt(word, 18),
    digitAt(word, 24),
  )
