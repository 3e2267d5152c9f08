import type { WireColumns, WireValue, WireView } from '../../../../protocol/src/wire.js'
import { chunkRanges, type RowRange } from './boundaries.js'
import { HASH_LENGTH, type Fingerprint } from './fingerprint.js'

/** The index of a row's key. The key is a table's first column, and each dynamic is another. */
const KEY = 1

type HashedRange = RowRange & { hash: string }

/** Whether these are keyed rows of one template. */
export function isTable(rows: WireValue[]): rows is WireView[] {
  const [template] = Array.isArray(rows[0]) ? rows[0] : []
  return rows.every((row) => Array.isArray(row) && row[0] === template && row[KEY] !== null)
}

/** The part of a table's hash that two tables share if they have the same template and keys, in any order. */
export const keysPartOf = (hash: string): string => hash.slice(0, HASH_LENGTH)

const partOf = (hash: string, index: number): string =>
  hash.slice(index * HASH_LENGTH, (index + 1) * HASH_LENGTH)

/** For each column, the first one that has the same value in every row, as when an id fills several holes. */
function findSources(rows: WireView[]): number[] {
  const columns = (rows[0] as WireView).slice(KEY).map((_, column) => column)
  return columns.map((column) =>
    columns.findIndex(
      (other) => other === column || rows.every((row) => row[KEY + other] === row[KEY + column]),
    ),
  )
}

/**
 * A long list of keyed rows of one template, hashed by chunk and by column.
 *
 * Each cell is hashed once, with the hash of its row's key as the hash key. The sum of a column's cells
 * then says which key has which value, whatever the order of the rows. A chunk's hash covers its keys
 * in order, and the sum of each column within it.
 *
 * Sums are hashed again before they are sent, and cell hashes are never sent, so nobody can pick cells
 * whose hashes cancel out. Two different columns collide with a chance of about 2^-60. The browser would
 * then keep that column's old cells, until they change again or the page loads. State is not affected.
 */
export class Table {
  /** The hashes of the set of keys, of their order, and of each dynamic's column, joined. */
  readonly hash: string
  readonly chunks: HashedRange[]
  readonly #template: string
  readonly #sources: number[]

  constructor(
    readonly rows: WireView[],
    hasher: Fingerprint,
  ) {
    const template = (this.#template = (rows[0] as WireView)[0])
    const sources = (this.#sources = findSources(rows))
    const width = sources.length
    // Every hash and sum is two words. Typed arrays make the sums wrap round.
    const keyHashes = new Int32Array(2 * rows.length)
    const totals = new Int32Array(2 * width)
    const sums = new Int32Array(2 * width)

    this.chunks = chunkRanges(rows.length, (index) => rows[index]?.[KEY] ?? '').map(({ start, end }) => {
      sums.fill(0)
      for (let index = start; index < end; index++) {
        const row = rows[index] as WireView
        const rowKey = hasher.bitsOf(row[KEY])
        add(keyHashes, index, rowKey)
        add(sums, 0, rowKey)
        for (let column = 1; column < width; column++) {
          const cell = row[KEY + column] as WireValue
          // An empty cell adds nothing: the keys already say which rows there are.
          if (cell !== null && sources[column] === column) add(sums, column, hasher.bitsOf(cell, rowKey))
        }
      }
      for (let column = 0; column < width; column++) {
        const source = 2 * (sources[column] as number)
        if (source < 2 * column) sums.copyWithin(2 * column, source, source + 2)
        add(totals, column, sums, 2 * column)
      }
      return { start, end, hash: hasher.ofWords(template, sums, keyHashes.subarray(2 * start, 2 * end)) }
    })

    const [keys, ...columns] = sources.map((_, column) =>
      hasher.ofWords(template, totals.subarray(2 * column, 2 * column + 2)),
    )
    this.hash = `${keys}${hasher.ofWords(template, keyHashes)}${columns.join('')}`
  }

  /**
   * The rows of the chunks that are not held, by column. `base` is the hash of a held table with
   * the same keys: columns that it shares with this one are left out.
   */
  toColumns(held: ReadonlyMap<string, number>, base?: string): WireColumns {
    const sent: WireView[] = []
    const chunks = this.chunks.map(({ start, end, hash }): WireColumns['r'][number] => {
      if (!held.has(hash)) sent.push(...this.rows.slice(start, end))
      return held.get(hash) ?? [hash, end - start]
    })
    const isHeld = (part: number): boolean =>
      base !== undefined && partOf(base, part) === partOf(this.hash, part)
    const columns = this.#sources.map((source, column) => {
      if (isHeld(column === 0 ? 0 : column + 1)) return null
      return source < column ? source : sent.map((row) => row[KEY + column] as WireValue)
    })
    const table: WireColumns = { t: this.#template, r: chunks, x: columns }
    if (base === undefined) return table
    table.b = held.get(base)
    if (!isHeld(1)) table.k = this.#ranksOf(sent)
    return table
  }

  /** Where each row's key stands among all the keys, sorted as text. */
  #ranksOf(rows: WireView[]): number[] {
    const sorted = this.rows.map((row) => String(row[KEY])).sort()
    const ranks = new Map(sorted.map((key, rank) => [key, rank]))
    return rows.map((row) => ranks.get(String(row[KEY])) as number)
  }
}

/** Adds the two words at `from` to the pair with this index. */
function add(pairs: Int32Array, index: number, words: ArrayLike<number>, from = 0): void {
  pairs[2 * index] = (pairs[2 * index] as number) + (words[from] as number)
  pairs[2 * index + 1] = (pairs[2 * index + 1] as number) + (words[from + 1] as number)
}
