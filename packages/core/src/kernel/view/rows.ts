import { isSame } from '../../../../protocol/src/values.js'
import type { WireValue } from '../../../../protocol/src/wire.js'
import { isPart } from './chunks.js'

/** A string is the author's key. A number is made up for a row that has none. */
export type RowKey = string | number

interface Row {
  value: WireValue
  key: RowKey
}

function ownKey(row: WireValue): string | null {
  if (Array.isArray(row)) return row[1]?.toString() ?? null
  return isPart(row) && 'c' in row ? row.c : null
}

/**
 * Pairs each value with the row that it continues: by its key, or for rows without one, by content
 * at either end of the list and by position in the middle. Only the changed middle needs a map of keys.
 */
export function matchRows<Kept extends Row>(
  values: WireValue[],
  previous: Kept[],
  follow: (previous: Kept | undefined, value: WireValue, key: RowKey) => Kept,
): Kept[] {
  const rows: Kept[] = []
  const continued = (row: Kept, value: WireValue): Kept | false =>
    row.value === value
      ? row
      : (typeof row.key === 'string' ? row.key === ownKey(value) : isSame(row.value, value)) &&
        follow(row, value, row.key)

  let [head, end, previousEnd] = [0, values.length, previous.length]
  for (
    let row;
    head < end && head < previousEnd && (row = continued(previous[head] as Kept, values[head] as WireValue));
    head++
  )
    rows.push(row)
  const tail: Kept[] = []
  for (
    let row;
    head < end &&
    head < previousEnd &&
    (row = continued(previous[previousEnd - 1] as Kept, values[end - 1] as WireValue));
    end--, previousEnd--
  ) {
    tail.push(row)
  }

  // Above every number in use, so that Vue never patches an old row into a new one.
  let lastNumber: number | undefined
  const newNumber = (): number =>
    (lastNumber =
      1 +
      (lastNumber ??
        previous.reduce((max, { key }) => (typeof key === 'number' ? Math.max(max, key) : max), 0)))

  let byKey: Map<RowKey, Kept> | undefined
  for (let index = head; index < end; index++) {
    const value = values[index] as WireValue
    const key = ownKey(value)
    let row = index < previousEnd ? previous[index] : undefined
    if (key === null ? typeof row?.key !== 'number' : row?.key !== key) {
      byKey ??= new Map(previous.slice(head, previousEnd).map((kept) => [kept.key, kept]))
      row = key === null ? undefined : byKey.get(key)
    }
    // A slot or a v-for has no previous rows, so there the key comes from the index, to be the same on each render.
    rows.push(follow(row, value, key ?? row?.key ?? (previous.length > 0 ? newNumber() : -1 - index)))
  }
  return rows.concat(tail.reverse())
}
