import type { WireDictionary, WireValue } from '../../../../protocol/src/wire.js'

/** A column with no repeat in this many cells is taken to have none, as with ids. */
const SAMPLE = 32
/** A dictionary pays if each value is used about this often. */
const MIN_USES = 4

/** A column as its distinct values and an index for each cell, if it repeats a few texts or views. Otherwise as it is. */
export function withDictionary(cells: WireValue[]): WireValue[] | WireDictionary {
  if (cells.length < SAMPLE || typeof cells[0] === 'number' || typeof cells[0] === 'boolean') return cells
  const indexOf = new Map<WireValue, number>()
  const indexes: number[] = []
  for (const cell of cells) {
    let index = indexOf.get(cell)
    if (index === undefined) {
      indexOf.set(cell, (index = indexOf.size))
      const hasNoRepeat = index === indexes.length && index === SAMPLE - 1
      if (hasNoRepeat || indexOf.size * MIN_USES > cells.length) return cells
    }
    indexes.push(index)
  }
  return { v: [...indexOf.keys()], i: indexes }
}
