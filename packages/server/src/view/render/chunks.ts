import { FIRST_DYNAMIC, type Held, type WireChunk, type WireValue } from '../../../../protocol/src/wire.js'
import { CHUNK_ROWS, chunkRanges, type RowRange } from './boundaries.js'
import { HASH_LENGTH, type Fingerprint } from './fingerprint.js'
import { Table, isTable, keysPartOf, partsIn } from './table.js'

/** A value shorter than this costs less to send again than to list its hash in every request. */
const MIN_CHUNK_LENGTH = 200

/** Replaces the parts of a view that the browser holds with their hashes. The request lists those, so the server remembers nothing. */
export class Differ {
  /** The ids of the templates in the parts that must be sent. */
  readonly templates = new Set<string>()

  /** Each held hash, with its index in the request. */
  readonly #held = new Map<string, number>()
  /** The hashes of the held tables, by their set of keys. */
  readonly #heldTables = new Map<string, string>()
  readonly #readsColumns: boolean
  readonly #hasher: Fingerprint

  constructor({ chunks = [], columns }: Held, hasher: Fingerprint) {
    for (const [index, hash] of chunks.entries()) {
      this.#held.set(hash, index)
      if (hash.length > HASH_LENGTH) this.#heldTables.set(keysPartOf(hash), hash)
    }
    this.#readsColumns = columns === true
    this.#hasher = hasher
  }

  /** `isInChunk`: the value is covered by its chunk's hash and gets none of its own, which keeps requests short. */
  cut(value: WireValue, isInChunk = false): WireValue {
    if (isInChunk && Array.isArray(value)) return this.#inside(value, true)
    const isLongList =
      typeof value === 'object' && value !== null && 'l' in value && value.l.length > CHUNK_ROWS
    if (isLongList) return this.#longList(value.l)
    if (isInChunk || hasLongList(value)) return this.#inside(value, isInChunk)
    if (weightOf(value) < MIN_CHUNK_LENGTH) return this.#inside(value, true)
    // Rows are never null, so the leading null keeps this hash apart from that of a chunk of one row.
    const hash = this.#hasher.of([null, value])
    return this.#held.has(hash) ? { h: hash } : { h: hash, v: this.#inside(value, false) }
  }

  #longList(rows: WireValue[]): WireValue {
    // Rows that hold long lists stay whole, so that each of those lists has chunks of its own.
    if (isTable(rows)) {
      const parts = partsIn(rows)
      if (!parts.some(hasLongList)) return this.#table(new Table(rows, this.#hasher), parts)
    }
    const ranges = chunkRanges(rows.length, (index) => {
      const row = rows[index]
      return (Array.isArray(row) ? row[1] : null) ?? this.#hasher.of(rows, index, index + 1)
    })
    return {
      r: ranges.map((range) => this.#chunk(rows, range, this.#hasher.of(rows, range.start, range.end))),
    }
  }

  #chunk(rows: WireValue[], { start, end }: RowRange, hash: string): string | WireChunk {
    return this.#held.has(hash) ? hash : { h: hash, v: this.#inside({ l: rows.slice(start, end) }, true) }
  }

  #table(table: Table, parts: WireValue[]): WireChunk {
    const { hash, rows, chunks } = table
    if (this.#held.has(hash)) return { h: hash }
    if (!this.#readsColumns)
      return { h: hash, v: { r: chunks.map((chunk) => this.#chunk(rows, chunk, chunk.hash)) } }
    const columns = table.toColumns(this.#held, this.#heldTables.get(keysPartOf(hash)))
    this.templates.add(columns.t)
    // Cells hold nothing to cut. This only notes their templates, which the reply leaves out if they are held.
    this.#cutEach(parts, 0, true)
    return { h: hash, v: columns }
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
  if (Array.isArray(value)) {
    // A plain loop, as this runs for every row.
    for (let index = FIRST_DYNAMIC; index < value.length; index++) {
      const item = value[index] as WireValue
      if (typeof item === 'object' && hasLongList(item)) return true
    }
    return false
  }
  if ('l' in value) return value.l.length > CHUNK_ROWS || value.l.some(hasLongList)
  return 'n' in value && hasLongList(value.v)
}

/** About how long the value is as JSON. */
function weightOf(value: WireValue): number {
  if (typeof value === 'string') return value.length + 3
  if (typeof value !== 'object' || value === null) return 5
  return Array.isArray(value)
    ? value.reduce<number>((sum, item) => sum + weightOf(item), 2)
    : JSON.stringify(value).length
}
