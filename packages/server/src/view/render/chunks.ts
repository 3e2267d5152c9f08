import { FIRST_DYNAMIC, type WireChunk, type WireValue } from '../../../../protocol/src/wire.js'
import { Fingerprint } from './fingerprint.js'

/** A value shorter than this costs less to send again than to list its hash in every request. */
const MIN_CHUNK_LENGTH = 200
/** Lists longer than this are cut into chunks, of this many rows on average. */
const CHUNK_ROWS = 16
const MAX_CHUNK_ROWS = CHUNK_ROWS * 3

/** Replaces the parts of a view that the browser holds with their hashes. The request lists those, so the server remembers nothing. */
export class Differ {
  /** The ids of the templates in the parts that must be sent. */
  readonly templates = new Set<string>()

  readonly #seed: string
  #fingerprint?: Fingerprint

  /** `seed` is 16 hexadecimal digits that every process shares, and no browser knows. */
  constructor(
    readonly held: ReadonlySet<string>,
    seed: string,
  ) {
    this.#seed = seed
  }

  /** Made on first use, as most small views have nothing to hash. */
  get #hasher(): Fingerprint {
    return (this.#fingerprint ??= new Fingerprint(this.#seed))
  }

  /** `isInChunk`: the value is covered by its chunk's hash and gets none of its own, which keeps requests short. */
  cut(value: WireValue, isInChunk = false): WireValue {
    if (isInChunk && Array.isArray(value)) return this.#inside(value, true)
    const isLongList =
      typeof value === 'object' && value !== null && 'l' in value && value.l.length > CHUNK_ROWS
    if (isLongList) return { r: this.#chunks(value.l) }
    if (isInChunk || hasLongList(value)) return this.#inside(value, isInChunk)
    if (weightOf(value) < MIN_CHUNK_LENGTH) return this.#inside(value, true)
    // Rows are never null, so the leading null keeps this hash apart from that of a chunk of one row.
    const hash = this.#hasher.of([null, value])
    return this.held.has(hash) ? { h: hash } : { h: hash, v: this.#inside(value, false) }
  }

  /** Chunk boundaries come from a hash of each row's key, or else of its content, so inserting a row changes only one chunk. */
  #endsChunk(row: WireValue): boolean {
    return scatter((Array.isArray(row) ? row[1] : null) ?? this.#hasher.of([row])) % CHUNK_ROWS === 0
  }

  #chunks(rows: WireValue[]): (string | WireChunk)[] {
    const chunks: (string | WireChunk)[] = []
    let start = 0
    for (let end = 1; end <= rows.length; end++) {
      if (end < rows.length && end - start < MAX_CHUNK_ROWS && !this.#endsChunk(rows[end - 1] ?? null))
        continue
      const hash = this.#hasher.of(rows, start, end)
      chunks.push(
        this.held.has(hash) ? hash : { h: hash, v: this.#inside({ l: rows.slice(start, end) }, true) },
      )
      start = end
    }
    return chunks
  }

  #inside(value: WireValue, isInChunk: boolean): WireValue {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      this.templates.add(value[0])
      return this.#cutEach(value, FIRST_DYNAMIC, isInChunk)
    }
    if ('l' in value) return { l: this.#cutEach(value.l, 0, isInChunk) }
    return 'n' in value ? { n: value.n, v: this.cut(value.v, isInChunk) } : value
  }

  /** Copies `items` only if one of them changes. Most rows go out as they are. */
  #cutEach<Items extends WireValue[]>(items: Items, from: number, isInChunk: boolean): Items {
    let result = items
    for (let index = from; index < items.length; index++) {
      const item = items[index] as WireValue
      if (isInChunk && (typeof item !== 'object' || item === null)) continue
      const sent = this.cut(item, isInChunk)
      if (sent === item) continue
      if (result === items) result = items.slice() as Items
      result[index] = sent
    }
    return result
  }
}

/** A value that contains a long list gets no hash of its own, since that would hash every row a second time. */
function hasLongList(value: WireValue): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return value.some(hasLongList)
  if ('l' in value) return value.l.length > CHUNK_ROWS || value.l.some(hasLongList)
  return 'n' in value && hasLongList(value.v)
}

function mix(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

/** Spreads keys, which often count up, evenly over 24 bits. It only chooses boundaries, so collisions do no harm. */
function scatter(key: string | number): number {
  let state = 1
  if (typeof key === 'number') state = mix(state, key)
  else for (let index = 0; index < key.length; index++) state = mix(state, key.charCodeAt(index))
  const mixed = Math.imul(state ^ (state >>> 16), 0x7feb352d)
  return (mixed ^ (mixed >>> 15)) >>> 8
}

/** About how long the value is as JSON. */
function weightOf(value: WireValue): number {
  if (typeof value === 'string') return value.length + 3
  if (typeof value !== 'object' || value === null) return 5
  return Array.isArray(value)
    ? value.reduce<number>((sum, item) => sum + weightOf(item), 2)
    : JSON.stringify(value).length
}
