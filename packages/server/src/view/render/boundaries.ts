/** Lists longer than this are cut into chunks, of this many rows on average. */
export const CHUNK_ROWS = 16
const MAX_CHUNK_ROWS = CHUNK_ROWS * 3

/** The rows from `start` up to `end`. */
export interface RowRange {
  start: number
  end: number
}

/** Chunk boundaries come from a hash of each row's key, so inserting a row changes only one chunk. */
export function chunkRanges(
  length: number,
  keyAt: (index: number) => string | number,
  minRows = 1,
): RowRange[] {
  const ranges: RowRange[] = []
  for (let start = 0, end = 1; end <= length; end++) {
    const size = end - start
    const isLast = end === length || size === MAX_CHUNK_ROWS
    if (!isLast && (size < minRows || scatter(keyAt(end - 1)) % CHUNK_ROWS !== 0)) continue
    ranges.push({ start, end })
    start = end
  }
  return ranges
}

function mix(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

/** Spreads keys, which often count up, evenly over 24 bits. It only chooses boundaries, so collisions do no harm. */
function scatter(key: string | number): number {
  let state = 1
  if (typeof key === 'number') state = mix(state, key)
  else for (let index = 0; index < key.length; index++) state = mix(state, key.charCodeAt(index))
  const mixed = Math.imul(state ^ (state >>> 16), 0x7feb352d)
  return (mixed ^ (mixed >>> 15)) >>> 8
}
