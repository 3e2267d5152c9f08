import { isSame } from '../../../../protocol/src/values.js'
import type { WireValue } from '../../../../protocol/src/wire.js'
import { isPart } from './chunks.js'

/** A string is the author's key. A number stands in for a row that has none. */
export type RowKey = string | number

interface Row {
  value: WireValue
  key: RowKey
}

let lastStandIn = 0

function ownKey(row: WireValue): string | null {
  if (Array.isArray(row)) return row[1]?.toString() ?? null
  return isPart(row) && 'c' in row ? row.c : null
}

/**
 * Pairs each value with the row that it continues: by its key, or for rows without one, by content
 * at either end of the list and by position between. Only the stretch between costs a look-up.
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

  let byKey: Map<RowKey, Kept> | undefined
  for (let index = head; index < end; index++) {
    const value = values[index] as WireValue
    const key = ownKey(value)
    let row = index < previousEnd ? previous[index] : undefined
    if (key === null ? typeof row?.key !== 'number' : row?.key !== key) {
      byKey ??= new Map(previous.slice(head, previousEnd).map((kept) => [kept.key, kept]))
      row = key === null ? undefined : byKey.get(key)
    }
    // Inside a slot or a v-for no rows are kept, and their keys must still be the same on each render.
    rows.push(follow(row, value, key ?? row?.key ?? (previous.length > 0 ? ++lastStandIn : -1 - index)))
  }
  return rows.concat(tail.reverse())
}
