import type { WireDictionary, WireValue } from '../../../../protocol/src/wire.js'

/** A column with no repeat in this many cells is taken to have none, as with ids. */
const SAMPLE = 32
/** A dictionary pays if each value is used about this often. */
const MIN_USES = 4

/** A column as its distinct values and an index for each cell, if it repeats a few texts or views. Otherwise as it is. */
export function withDictionary(cells: WireValue[]): WireValue[] | WireDictionary {
  if (cells.length < SAMPLE || typeof cells[0] === 'number' || typeof cells[0] === 'boolean') return cells
  const indexOf = new Map<WireValue, number>()
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at] as WireValue
    if (indexOf.has(cell)) continue
    const { size } = indexOf.set(cell, indexOf.size)
    if (size * MIN_USES > cells.length || (size === SAMPLE && at === SAMPLE - 1)) return cells
  }
  return { v: [...indexOf.keys()], i: cells.map((cell) => indexOf.get(cell) as number) }
}
