import type { WireValue } from '../../../../protocol/src/wire.js'
import { halfSipHash, type Bits64 } from './half-siphash.js'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
export const HASH_LENGTH = 10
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
const WORDS = Kind.constant | 7
const DOUBLE = Kind.constant | 8
/** Marks a string with a character beyond Latin-1. V8 keeps a string's length under 2^29. */
const WIDE = 1 << 29

/** Scratch space for reading a number's bits, which is much faster than printing it. */
const DOUBLE_BITS = new DataView(new ArrayBuffer(8))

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
    this.#key = [parseInt(key.slice(0, 8), 16) | 0, parseInt(key.slice(8, 16), 16) | 0]
  }

  /** The hash of `items[from]` up to `items[to]`, as ten base64url digits (60 bits). */
  of(items: WireValue[], from = 0, to = items.length): string {
    let length = writeItems(this.#words, 0, items, from, to)
    if (this.#grow(length)) length = writeItems(this.#words, 0, items, from, to)
    return textOf(halfSipHash(this.#key, this.#words, length))
  }

  /** The hash of one value, as a number. A `key` must itself be a hash from here, to be as secret as ours. */
  bitsOf(value: WireValue, key = this.#key): Bits64 {
    let length = writeValue(this.#words, 0, value)
    if (this.#grow(length)) length = writeValue(this.#words, 0, value)
    return halfSipHash(key, this.#words, length)
  }

  /** The hash of a name and of lists of words, in the form that `of` gives. */
  ofWords(name: string, ...lists: Int32Array[]): string {
    this.#grow(lists.reduce((length, list) => length + 1 + list.length, 2 + name.length))
    const words = this.#words
    words[0] = WORDS
    let at = writeString(words, 1, name)
    for (const list of lists) {
      words[at++] = list.length
      words.set(list, at)
      at += list.length
    }
    return textOf(halfSipHash(this.#key, words, at))
  }

  /** True if the buffer was too small, and has been replaced by an empty one. */
  #grow(length: number): boolean {
    if (length <= this.#words.length) return false
    this.#words = new Int32Array(2 * length)
    return true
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
    if (Array.isArray(item) && item[0] === lastTemplate) {
      words[at++] = SAME_VIEW
      at = writeItems(words, at, item, 1, item.length)
    } else {
      if (Array.isArray(item)) lastTemplate = item[0]
      at = writeValue(words, at, item)
    }
  }
  return at
}

function writeValue(words: Int32Array, start: number, value: WireValue): number {
  if (typeof value === 'string') return writeString(words, start, value)
  const next = start + 1
  if (typeof value === 'number' && (value & MAX_SMALL) === value) words[start] = Kind.small | value
  else if (typeof value === 'number') {
    DOUBLE_BITS.setFloat64(0, value)
    words[start] = DOUBLE
    words[next] = DOUBLE_BITS.getInt32(0)
    words[next + 1] = DOUBLE_BITS.getInt32(4)
    return next + 2
  } else if (value === null) words[start] = NULL
  else if (typeof value === 'boolean') words[start] = value ? TRUE : FALSE
  else if (Array.isArray(value)) {
    words[start] = VIEW
    return writeItems(words, next, value, 0, value.length)
  } else if (typeof value === 'object' && 'l' in value) {
    words[start] = LIST
    return writeItems(words, next, value.l, 0, value.l.length)
  } else {
    words[start] = JSON_TEXT
    return writeString(words, next, JSON.stringify(value))
  }
  return next
}

/** Its length, then four characters to a word if they are all Latin-1, and otherwise two. */
function writeString(words: Int32Array, start: number, text: string): number {
  const { length } = text
  let at = start + 1
  let index = 0
  let allBits = 0
  for (; index + 3 < length; index += 4) {
    const a = text.charCodeAt(index)
    const b = text.charCodeAt(index + 1)
    const c = text.charCodeAt(index + 2)
    const d = text.charCodeAt(index + 3)
    allBits |= a | b | c | d
    words[at++] = a | (b << 8) | (c << 16) | (d << 24)
  }
  if (index < length) {
    let word = 0
    for (; index < length; index++) {
      const code = text.charCodeAt(index)
      allBits |= code
      word = (word << 8) | code
    }
    words[at++] = word
  }
  if (allBits > 0xff) return writeWideString(words, start, text)
  words[start] = Kind.string | length
  return at
}

function writeWideString(words: Int32Array, start: number, text: string): number {
  const { length } = text
  let at = start
  words[at++] = Kind.string | WIDE | length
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

const textOf = ([low, high]: Bits64): string => digitsOf(low) + digitsOf(high)
