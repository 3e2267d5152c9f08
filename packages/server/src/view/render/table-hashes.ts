import type { WireValue, WireView } from '../../../../protocol/src/wire.js'
import type { RowRange } from './boundaries.js'
import type { Fingerprint, Halves } from './fingerprint.js'

/** The index of a row's key. The key is a table's first column, and each dynamic is another. */
export const KEY = 1

export interface TableHashes {
  /** One for each range of rows. */
  chunks: string[]
  /** One for each column, whatever the order of the rows. That of the keys says which rows there are. */
  columns: string[]
  /** Of the keys in their order. */
  order: string
}

/** Every sum is two 32-bit words, which wrap round. A chunk's sums stand in one array, at these indexes. */
const [TEMPLATE, POSITIONS, COLUMNS] = [0, 2, 4]

/**
 * Hashes keyed rows of one template by chunk and by column, and reads each cell once. `sources` has, for each
 * column, the first one that is equal to it.
 *
 * A row's key gives it a secret, pseudorandom weight. A column's sum is that of weight × hash of the cell, so it
 * says which key has which value. A chunk's hash covers the sum of each column within it, and of one more whose
 * cells are the rows' positions in the chunk.
 *
 * Two different columns differ in some row, whose weight is independent of all else. One word of their sums is then
 * equal with a chance of 2^-32, doubled for each trailing zero in the difference of the two cells' hashes. That
 * comes to about 2^-27, and to 2^-54 for both words. `Fingerprint` says what a collision costs.
 */
export function hashTable(
  rows: WireView[],
  ranges: RowRange[],
  sources: number[],
  hasher: Fingerprint,
): TableHashes {
  const sums = new Int32Array(COLUMNS + 2 * sources.length)
  const totals = new Int32Array(sums.length)
  const orders = new Int32Array(2 * ranges.length)
  sums.set(hasher.weightOf((rows[0] as WireView)[0]), TEMPLATE)
  const weights = weightsOf(rows, hasher)

  const chunks = ranges.map((range, chunk) => {
    sumKeys(sums, range, weights, hasher)
    for (let column = 1; column < sources.length; column++)
      if (sources[column] === column) sumColumn(sums, column, rows, range, weights, hasher)
    for (let column = 0; column < sources.length; column++) {
      copySum(sums, COLUMNS + 2 * sources[column]!, sums, COLUMNS + 2 * column)
      totals[COLUMNS + 2 * column]! += sums[COLUMNS + 2 * column]!
      totals[COLUMNS + 2 * column + 1]! += sums[COLUMNS + 2 * column + 1]!
    }
    copySum(sums, POSITIONS, orders, 2 * chunk)
    return hasher.ofWords(sums)
  })

  const templateAndTotal = sums.subarray(TEMPLATE, TEMPLATE + 4)
  const columns = sources.map((_, column) => {
    copySum(totals, COLUMNS + 2 * column, templateAndTotal, 2)
    return hasher.ofWords(templateAndTotal)
  })
  return { chunks, columns, order: hasher.ofWords(orders) }
}

/** Two words for each row. */
function weightsOf(rows: WireView[], hasher: Fingerprint): Int32Array {
  const weights = new Int32Array(2 * rows.length)
  for (let index = 0; index < rows.length; index++) {
    const weight = hasher.weightOf((rows[index] as WireView)[KEY])
    weights[2 * index] = weight[0]
    weights[2 * index + 1] = weight[1]
  }
  return weights
}

/** Sets the sums of the keys and of their positions. */
function sumKeys(sums: Int32Array, { start, end }: RowRange, weights: Int32Array, hasher: Fingerprint): void {
  sums.fill(0, POSITIONS, COLUMNS + 2)
  for (let index = start; index < end; index++) {
    const position = hasher.linearOf(index - start)
    sums[COLUMNS]! += weights[2 * index]!
    sums[COLUMNS + 1]! += weights[2 * index + 1]!
    sums[POSITIONS]! += Math.imul(weights[2 * index]!, position.low)
    sums[POSITIONS + 1]! += Math.imul(weights[2 * index + 1]!, position.high)
  }
}

function sumColumn(
  sums: Int32Array,
  column: number,
  rows: WireView[],
  { start, end }: RowRange,
  weights: Int32Array,
  hasher: Fingerprint,
): void {
  let low = 0
  let high = 0
  let last: WireValue = null
  let hash!: Halves
  for (let index = start; index < end; index++) {
    const cell = (rows[index] as WireView)[KEY + column] as WireValue
    // An empty cell adds nothing: the keys already say which rows there are.
    if (cell === null) continue
    // A view with no holes, such as a badge, is one object in all its rows.
    if (typeof cell !== 'object' || cell !== last) hash = hasher.linearOf((last = cell))
    low = (low + Math.imul(weights[2 * index]!, hash.low)) | 0
    high = (high + Math.imul(weights[2 * index + 1]!, hash.high)) | 0
  }
  sums[COLUMNS + 2 * column] = low
  sums[COLUMNS + 2 * column + 1] = high
}

function copySum(from: Int32Array, fromIndex: number, to: Int32Array, toIndex: number): void {
  to[toIndex] = from[fromIndex]!
  to[toIndex + 1] = from[fromIndex + 1]!
}
