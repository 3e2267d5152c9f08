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
  #words = new Int32Array(2048)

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
    const length = writeItems(this.#words, 0, items, from, to)
    if (length > this.#words.length) {
      this.#words = new Int32Array(2 * length)
      writeItems(this.#words, 0, items, from, to)
    }
    return halfSipHash(this.#key, this.#words, length)
  }
}

/**
 * Encodes items at `start`, and returns where they end. A typed array ignores writes past its end,
 * so the result also tells the caller how large a buffer is needed.
 */
function writeItems(words: Int32Array, start: number, items: WireValue[], from: number, to: number): number {
  let at = start
  words[at++] = Kind.items | (to - from)
  let lastTemplate: string | undefined
  for (let index = from; index < to; index++) {
    const item = items[index] as WireValue
    if (typeof item === 'string') at = writeString(words, at, item)
    else if (typeof item === 'number' && (item & MAX_SMALL) === item) words[at++] = Kind.small | item
    else if (item === null) words[at++] = NULL
    else if (typeof item === 'boolean') words[at++] = item ? TRUE : FALSE
    else if (Array.isArray(item)) {
      const isSame = item[0] === lastTemplate
      lastTemplate = item[0]
      words[at++] = isSame ? SAME_VIEW : VIEW
      at = writeItems(words, at, item, isSame ? 1 : 0, item.length)
    } else if (typeof item === 'object' && 'l' in item) {
      words[at++] = LIST
      at = writeItems(words, at, item.l, 0, item.l.length)
    } else {
      words[at++] = JSON_TEXT
      at = writeString(words, at, JSON.stringify(item))
    }
  }
  return at
}

/** Its length, which V8 keeps under 2^30, then two UTF-16 code units to a word. */
function writeString(words: Int32Array, start: number, text: string): number {
  const { length } = text
  let at = start
  words[at++] = Kind.string | length
  for (let index = 1; index < length; index += 2)
    words[at++] = text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16)
  if (length % 2 === 1) words[at++] = text.charCodeAt(length - 1)
  return at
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
