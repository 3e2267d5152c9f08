import { isSame } from '../../shared/values.js'
import type { WireValue } from '../../shared/wire.js'

/** A string is the author's key. A number stands in for a row that has none. */
export type RowKey = string | number

function ownKey(row: WireValue): string | null {
  if (Array.isArray(row)) return row[1]
  return typeof row === 'object' && row !== null && 'c' in row ? row.c : null
}

/**
 * A key for every row. Rows without one keep the stand-in they had: unchanged rows at either end
 * of the list by their content, and those between by their position.
 */
export function rowKeys(
  rows: WireValue[],
  previousRows: WireValue[] = [],
  previousKeys: RowKey[] = [],
): RowKey[] {
  const keys = rows.map(ownKey)
  if (!keys.includes(null)) return keys as string[]

  const shorter = Math.min(rows.length, previousRows.length)
  let head = 0
  while (head < shorter && isSame(rows[head], previousRows[head])) head++
  let tail = 0
  while (head + tail < shorter && isSame(rows.at(-1 - tail), previousRows.at(-1 - tail))) tail++

  let unused = previousKeys.reduce<number>(
    (next, key) => (typeof key === 'number' ? Math.max(next, key + 1) : next),
    0,
  )
  return keys.map((key, index) => {
    if (key !== null) return key
    const fromEnd = rows.length - index
    const from =
      fromEnd <= tail ? previousRows.length - fromEnd : index < previousRows.length - tail ? index : -1
    const inherited = previousKeys[from]
    return typeof inherited === 'number' ? inherited : unused++
  })
}
