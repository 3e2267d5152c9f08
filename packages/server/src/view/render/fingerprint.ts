import { hkdfSync } from 'node:crypto'
import type { WireValue } from '../../../../protocol/src/wire.js'
import { halfSipHash, type Bits64 } from './half-siphash.js'
import { BLOCK, MULTILINEAR_KEY_BYTES, Multilinear } from './multilinear.js'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
export const HASH_LENGTH = 10

export type Halves = Readonly<Pick<Multilinear, 'low' | 'high'>>

/** The low three bits of a value's first symbol. None is 0, so no value's hash is always 0. */
const Kind = { text: 1, whole: 2, double: 3, constant: 4, view: 5, list: 6, json: 7 } as const
/** The other 13 bits hold a length or a number. This value says that it follows in two more symbols. */
const LARGE = 0x1fff

/** Scratch space for reading a number's bits, which is much faster than printing it. */
const DOUBLE_BITS = new DataView(new ArrayBuffer(8))

/**
 * Hashes view values under keys that are derived from the application's secret, in two stages, as UMAC does.
 * A fast universal hash (`Multilinear`) reduces a value to 62 bits, which stay on the server. HalfSipHash-2-4,
 * a pseudorandom function, turns those into the 60 bits that a browser sees. Each value's symbols begin with its
 * kind and length, so two different values differ at a position which both have.
 *
 * What a collision costs: one browser shows a chunk or column that it already holds for that component, instead
 * of the new one, until the content changes again or the page loads. It cannot change state, and it
 * shows nothing that the browser was not sent.
 *
 * Who can cause one: without the keys, text that a user writes collides with given content with a chance of
 * about 2^-60, or 2^-54 in `hashTable`. A user who sees the hashes of text that they chose learns only which are
 * equal, and needs about 2^27 of them from the server to meet one equal pair. That pair is their own, but it is
 * an equation in the first stage's keys, from which they can build more pairs that differ in the same way.
 * They could then edit their own text so that another user's open tab misses the edit. The other way in is
 * an offline search of the second stage's 64-bit keys. Changing the secret undoes both.
 */
export class Fingerprint {
  readonly #inner: Multilinear
  /** Each use of HalfSipHash has its own key, so a hash of one kind says nothing about one of another. */
  readonly #valueKey: Bits64
  readonly #wordsKey: Bits64
  readonly #weightKey: Bits64
  readonly #pair = new Int32Array(2)

  /** `seed` is a secret that every process shares. */
  constructor(seed: string) {
    const bytes = Buffer.from(hkdfSync('sha256', seed, 'livue', 'view', 32 + MULTILINEAR_KEY_BYTES))
    const keyAt = (at: number): Bits64 => [bytes.readInt32LE(at), bytes.readInt32LE(at + 4)]
    this.#valueKey = keyAt(0)
    this.#wordsKey = keyAt(8)
    this.#weightKey = keyAt(16)
    this.#inner = new Multilinear(bytes.subarray(32), keyAt(24))
  }

  /** The hash of `items[from]` up to `items[to]`, as ten base64url digits. */
  of(items: WireValue[], from = 0, to = items.length): string {
    const inner = this.#inner
    inner.start()
    addItems(inner, Kind.list, items, from, to)
    inner.finish()
    return textOf(this.#scramble(this.#valueKey))
  }

  /** The hash of some words, in the form that `of` gives. */
  ofWords(words: Int32Array): string {
    return textOf(halfSipHash(this.#wordsKey, words, words.length))
  }

  /** The first stage's hash of a value, valid until the next call. It must reach a browser only through `ofWords`. */
  linearOf(value: WireValue): Halves {
    const inner = this.#inner
    if (typeof value === 'string' && value.length < BLOCK)
      inner.hashShort(headOf(Kind.text, value.length), value)
    else if (typeof value === 'boolean') inner.hashOne(headOf(Kind.constant, value ? 2 : 1))
    else if (typeof value === 'number' && value < LARGE && (value & LARGE) === value)
      inner.hashOne(headOf(Kind.whole, value))
    else this.#hashAny(value)
    return inner
  }

  #hashAny(value: WireValue): void {
    this.#inner.start()
    addValue(this.#inner, value)
    this.#inner.finish()
  }

  /** Two pseudorandom words for a value. They too must reach a browser only through `ofWords`. */
  weightOf(value: WireValue): Bits64 {
    this.linearOf(value)
    return this.#scramble(this.#weightKey)
  }

  #scramble(key: Bits64): Bits64 {
    this.#pair[0] = this.#inner.low
    this.#pair[1] = this.#inner.high
    return halfSipHash(key, this.#pair, 2)
  }
}

const headOf = (kind: number, size: number): number => kind | (size << 3)

function addHead(hash: Multilinear, kind: number, size: number): void {
  hash.add(headOf(kind, Math.min(size, LARGE)))
  if (size >= LARGE) addWord(hash, size)
}

function addWord(hash: Multilinear, word: number): void {
  hash.add(word & 0xffff)
  hash.add(word >>> 16)
}

function addText(hash: Multilinear, kind: number, text: string): void {
  addHead(hash, kind, text.length)
  hash.addText(text)
}

function addItems(hash: Multilinear, kind: number, items: WireValue[], from: number, to: number): void {
  addHead(hash, kind, to - from)
  for (let index = from; index < to; index++) addValue(hash, items[index] as WireValue)
}

function addNumber(hash: Multilinear, number: number): void {
  if ((number & 0x7fffffff) === number) return addHead(hash, Kind.whole, number | 0)
  DOUBLE_BITS.setFloat64(0, number)
  addHead(hash, Kind.double, 0)
  addWord(hash, DOUBLE_BITS.getInt32(0))
  addWord(hash, DOUBLE_BITS.getInt32(4))
}

function addValue(hash: Multilinear, value: WireValue): void {
  if (typeof value === 'string') addText(hash, Kind.text, value)
  else if (typeof value === 'number') addNumber(hash, value)
  else if (typeof value !== 'object' || value === null)
    addHead(hash, Kind.constant, value === true ? 2 : value === false ? 1 : 0)
  else if (Array.isArray(value)) addItems(hash, Kind.view, value, 0, value.length)
  else if ('l' in value) addItems(hash, Kind.list, value.l, 0, value.l.length)
  else addText(hash, Kind.json, JSON.stringify(value))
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

const textOf = (bits: Bits64): string => digitsOf(bits[0]) + digitsOf(bits[1])
