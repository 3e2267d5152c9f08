import {
  FIRST_SLOT,
  type WireChunk,
  type WireValue,
  type WireView,
} from '../../../../core/src/shared/wire.js'
import { digest } from '../digest.js'

/** A value shorter than this costs less to send again than to name in every request. */
const MIN_CHUNK_LENGTH = 200
/** Lists longer than this are cut into runs, of this many rows on average. */
const RUN_ROWS = 16
const MAX_RUN_ROWS = RUN_ROWS * 3

/** Whether a run ends after this row. It depends on the row alone, so an edit moves no other boundary. */
function endsRun(row: WireValue): boolean {
  const identity = (Array.isArray(row) ? row[1] : null) ?? JSON.stringify(row)
  // FNV-1a, then a mixing step, so that keys which count up still spread evenly.
  let hash = 0x811c9dc5
  for (let index = 0; index < identity.length; index++)
    hash = Math.imul(hash ^ identity.charCodeAt(index), 0x01000193)
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 16) % RUN_ROWS === 0
}

/** Leaves out of a view what the browser holds. It needs no memory of what was sent: a hash is the proof. */
export class Differ {
  /** The templates in what is left to send. */
  readonly templates = new Set<string>()

  constructor(readonly held: ReadonlySet<string>) {}

  /** `isInRun`: a row's own values are covered by its run's hash, and naming each would make requests long. */
  cut(value: WireValue, isInRun = false): WireValue {
    const isLongList =
      typeof value === 'object' && value !== null && 'l' in value && value.l.length > RUN_ROWS
    if (isLongList) return { r: this.#runs(value.l) }
    if (isInRun || hasLongList(value)) return this.#inside(value, isInRun)
    const json = JSON.stringify(value)
    return json.length < MIN_CHUNK_LENGTH
      ? this.#inside(value, true)
      : this.#chunk(json, () => this.#inside(value, false))
  }

  #chunk(json: string, content: () => WireValue): WireChunk {
    const hash = digest(json)
    return this.held.has(hash) ? { h: hash } : { h: hash, v: content() }
  }

  #runs(rows: WireValue[]): (string | WireChunk)[] {
    const runs: (string | WireChunk)[] = []
    let start = 0
    for (let end = 1; end <= rows.length; end++) {
      if (end < rows.length && end - start < MAX_RUN_ROWS && !endsRun(rows[end - 1] ?? null)) continue
      const run = { l: rows.slice(start, end) }
      const chunk = this.#chunk(JSON.stringify(run), () => this.#inside(run, true))
      runs.push(chunk.v === undefined ? chunk.h : chunk)
      start = end
    }
    return runs
  }

  #inside(value: WireValue, isInRun: boolean): WireValue {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      this.templates.add(value[0])
      return value.map((item, index) => (index < FIRST_SLOT ? item : this.cut(item, isInRun))) as WireView
    }
    if ('l' in value) return { l: value.l.map((row) => this.cut(row, isInRun)) }
    return 'n' in value ? { n: value.n, v: this.cut(value.v, isInRun) } : value
  }
}

/** Such a value gets no hash of its own, which would mean a second pass over all its rows. */
function hasLongList(value: WireValue): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return value.some(hasLongList)
  if ('l' in value) return value.l.length > RUN_ROWS || value.l.some(hasLongList)
  return 'n' in value && hasLongList(value.v)
}
