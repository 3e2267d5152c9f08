import {
  FIRST_DYNAMIC,
  type WireChunk,
  type WireColumns,
  type WireList,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'

interface HeldChunk {
  value: WireValue
  /** The chunks inside it, which stay held for as long as it does. */
  inner: HeldChunks
}

/** The large parts of a view, by hash. */
export type HeldChunks = Map<string, HeldChunk>

/** The reply names a chunk or a template that this browser does not have. */
export class MissingPart extends Error {}

/**
 * Puts the held chunks back into a reply's view, in place. They stay the same objects, so
 * the renderer can tell by identity that a row has not changed.
 */
export function expandView(
  view: WireValue,
  held: HeldChunks,
  onTemplate: (id: string) => void,
): { value: WireValue; chunks: HeldChunks } {
  const seen = new Set<string>()

  function expandChunk({ h: hash, v: sent }: WireChunk, found: HeldChunks): WireValue {
    let chunk = held.get(hash)
    if (sent !== undefined) {
      const inner: HeldChunks = new Map()
      chunk = { value: expand(sent, inner), inner }
    }
    if (!chunk) throw new MissingPart(`chunk ${hash} is not held.`)
    found.set(hash, chunk)
    for (const [innerHash, inner] of chunk.inner) found.set(innerHash, inner)
    return chunk.value
  }

  /** Builds the chunks that a list's columns describe, which gives it the form of any other chunked list. */
  function chunksOf({ t: template, r: chunks, x: given, b: base, k: ranks }: WireColumns): WireChunk[] {
    const hashes = [...held.keys()]
    const columns = given.map((cells) =>
      cells instanceof Object && 'i' in cells ? cells.i.map((index) => cells.v[index]) : cells,
    )
    const rowsAt = (index: number): WireView[] =>
      (expandChunk({ h: hashes[index] as string }, new Map()) as WireList).l as WireView[]
    let baseRows = base === undefined ? [] : rowsAt(base)
    if (ranks) baseRows = [...baseRows].sort((a, b) => (`${a[1]}` < `${b[1]}` ? -1 : 1))
    let [position, sent] = [0, 0]
    return chunks.map((chunk) => {
      if (!Array.isArray(chunk)) {
        position += rowsAt(chunk).length
        return { h: hashes[chunk] as string }
      }
      const rows: WireValue[] = []
      for (; rows.length < chunk[1]; position++, sent++) {
        const baseRow = baseRows[ranks?.[sent] ?? position]
        let row: WireValue[] = baseRow ?? [template]
        for (let column = 0; column < columns.length; column++) {
          const cells = columns[column] as (typeof columns)[number]
          if (cells === null) continue
          const cell = (typeof cells === 'number' ? row[cells + 1] : cells[sent]) as WireValue
          if (cell === row[column + 1]) continue
          // A row in which nothing has changed stays the same object.
          if (row === baseRow) row = row.slice()
          row[column + 1] = cell
        }
        rows.push(row as WireView)
      }
      return { h: chunk[0], v: { l: rows } }
    })
  }

  function expandAll(values: WireValue[], from: number, found: HeldChunks): void {
    for (let index = from; index < values.length; index++) {
      if (typeof values[index] === 'object') values[index] = expand(values[index] ?? null, found)
    }
  }

  function expand(value: WireValue, found: HeldChunks): WireValue {
    if (!isPart(value)) return value
    if (Array.isArray(value)) {
      if (!seen.has(value[0])) {
        seen.add(value[0])
        onTemplate(value[0])
      }
      expandAll(value, FIRST_DYNAMIC, found)
    } else if ('h' in value) {
      return expandChunk(value, found)
    } else if ('r' in value) {
      const lists = ('t' in value ? chunksOf(value) : value.r).map(
        (chunk) => (expandChunk(typeof chunk === 'string' ? { h: chunk } : chunk, found) as WireList).l,
      )
      return { l: ([] as WireValue[]).concat(...lists) }
    } else if ('l' in value) {
      expandAll(value.l, 0, found)
    } else if ('n' in value) {
      value.v = expand(value.v, found)
    }
    return value
  }

  const chunks: HeldChunks = new Map()
  return { value: expand(view, chunks), chunks }
}

export const isPart = (value: WireValue | undefined): value is Extract<WireValue, object> =>
  typeof value === 'object' && value !== null

/** The values that stand directly in a part of an expanded view. */
export const valuesIn = (part: Extract<WireValue, object>): WireValue[] =>
  Array.isArray(part) ? part : 'l' in part ? part.l : 'n' in part ? [part.v] : []

/** Visits every view, list, child and named part of an expanded view. */
export function walkView(value: WireValue, visit: (part: Extract<WireValue, object>) => void): void {
  if (!isPart(value)) return
  visit(value)
  for (const item of valuesIn(value)) walkView(item, visit)
}
