import {
  FIRST_DYNAMIC,
  type WireColumns,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'
import { chunkRanges, type RowRange } from './boundaries.js'
import { withDictionary } from './dictionary.js'
import { HASH_LENGTH, type Fingerprint } from './fingerprint.js'
import { KEY, hashTable } from './table-hashes.js'

/** By column, a few rows cost fewer bytes than the hash of one more chunk does. */
const MIN_CHUNK_ROWS = 8

type HashedRange = RowRange & { hash: string }

/** Whether these are keyed rows of one template. */
export function isTable(rows: WireValue[]): rows is WireView[] {
  const template = Array.isArray(rows[0]) ? rows[0][0] : undefined
  return rows.every((row) => Array.isArray(row) && row[0] === template && row[KEY] !== null)
}

/** The cells that are more than a plain value. One that directly repeats, as a shared view may, is given once. */
export function partsIn(rows: WireView[]): WireValue[] {
  const parts: WireValue[] = []
  let last: WireValue = null
  for (const row of rows) {
    for (let index = FIRST_DYNAMIC; index < row.length; index++) {
      const cell = row[index] as WireValue
      if (typeof cell === 'object' && cell !== null && cell !== last) parts.push((last = cell))
    }
  }
  return parts
}

/** The part of a table's hash that two tables share if they have the same template and keys, in any order. */
export const keysPartOf = (hash: string): string => hash.slice(0, HASH_LENGTH)

const partOf = (hash: string, index: number): string =>
  hash.slice(index * HASH_LENGTH, (index + 1) * HASH_LENGTH)

function areEqual(rows: WireView[], column: number, other: number): boolean {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as WireView
    if (row[KEY + column] !== row[KEY + other]) return false
  }
  return true
}

/** For each column, the first one that has the same value in every row, as when an id fills several holes. */
function findSources(rows: WireView[]): number[] {
  const sources: number[] = []
  for (let column = 0; KEY + column < (rows[0] as WireView).length; column++) {
    let source = 0
    while (source < column && !(sources[source] === source && areEqual(rows, source, column))) source++
    sources.push(source)
  }
  return sources
}

function rowsIn(rows: WireView[], ranges: RowRange[]): WireView[] {
  if (ranges.reduce((count, { start, end }) => count + end - start, 0) === rows.length) return rows
  const found: WireView[] = []
  for (const { start, end } of ranges)
    for (let index = start; index < end; index++) found.push(rows[index] as WireView)
  return found
}

/** A copy has the right size from the start. V8 marks a result of `map` as having holes, which slows `JSON.stringify`. */
function cellsOf(rows: WireView[], column: number): WireValue[] {
  const cells: WireValue[] = rows.slice()
  for (let index = 0; index < rows.length; index++)
    cells[index] = (rows[index] as WireView)[KEY + column] as WireValue
  return cells
}

/** A long list of keyed rows of one template, which can be sent by column. */
export class Table {
  /** The hashes of the set of keys, of their order, and of each dynamic's column, joined. */
  readonly hash: string
  readonly chunks: HashedRange[]
  readonly #sources: number[]

  constructor(
    readonly rows: WireView[],
    hasher: Fingerprint,
  ) {
    this.#sources = findSources(rows)
    const ranges = chunkRanges(rows.length, (index) => (rows[index] as WireView)[KEY] ?? '', MIN_CHUNK_ROWS)
    const { chunks, columns, order } = hashTable(rows, ranges, this.#sources, hasher)
    this.chunks = ranges.map(({ start, end }, index) => ({ start, end, hash: chunks[index] as string }))
    this.hash = columns.toSpliced(1, 0, order).join('')
  }

  /**
   * The rows of the chunks that are not held, by column. `base` is the hash of a held table with
   * the same keys: columns that it shares with this one are left out.
   */
  toColumns(held: ReadonlyMap<string, number>, base?: string): WireColumns {
    const { rows } = this
    const chunks = this.chunks.map(
      ({ start, end, hash }): WireColumns['r'][number] => held.get(hash) ?? [hash, end - start],
    )
    const sent = rowsIn(
      rows,
      this.chunks.filter(({ hash }) => !held.has(hash)),
    )
    const isHeld = (part: number): boolean =>
      base !== undefined && partOf(base, part) === partOf(this.hash, part)
    const columns = this.#sources.map((source, column) => {
      if (isHeld(column === 0 ? 0 : column + 1)) return null
      return source < column ? source : withDictionary(cellsOf(sent, column))
    })
    const table: WireColumns = { t: (rows[0] as WireView)[0], r: chunks, x: columns }
    if (base === undefined) return table
    table.b = held.get(base)
    if (!isHeld(1)) table.k = this.#ranksOf(sent)
    return table
  }

  /** Where each row's key stands among all the keys, sorted as text. */
  #ranksOf(rows: WireView[]): number[] {
    const sorted = this.rows.map((row) => String(row[KEY])).sort()
    const ranks = new Map<string, number>()
    sorted.forEach((key, rank) => ranks.set(key, rank))
    return rows.map((row) => ranks.get(String(row[KEY])) as number)
  }
}
