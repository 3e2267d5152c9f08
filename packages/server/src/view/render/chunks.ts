import {
  FIRST_DYNAMIC,
  type WireChunk,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'
import { Fingerprint, scatter } from './fingerprint.js'

/** A value shorter than this costs less to send again than to name in every request. */
const MIN_CHUNK_LENGTH = 200
/** Lists longer than this are cut into runs, of this many rows on average. */
const RUN_ROWS = 16
const MAX_RUN_ROWS = RUN_ROWS * 3

/** Leaves out of a view what the browser holds. It needs no memory of what was sent: a hash is the proof. */
export class Differ {
  /** The templates in what is left to send. */
  readonly templates = new Set<string>()

  readonly #seed: string
  #fingerprint?: Fingerprint

  /** `seed` is 16 hexadecimal digits that every process shares, and no browser knows. */
  constructor(
    readonly held: ReadonlySet<string>,
    seed: string,
  ) {
    this.#seed = seed
  }

  /** Most small views need none. */
  get #print(): Fingerprint {
    return (this.#fingerprint ??= new Fingerprint(this.#seed))
  }

  /** `isInRun`: a row's own values are covered by its run's hash, and naming each would make requests long. */
  cut(value: WireValue, isInRun = false): WireValue {
    const isLongList =
      typeof value === 'object' && value !== null && 'l' in value && value.l.length > RUN_ROWS
    if (isLongList) return { r: this.#runs(value.l) }
    if (isInRun || hasLongList(value)) return this.#inside(value, isInRun)
    if (weightOf(value) < MIN_CHUNK_LENGTH) return this.#inside(value, true)
    // No run holds a null, so this cannot be the hash of a run of just this value.
    const hash = this.#print.of([null, value])
    return this.held.has(hash) ? { h: hash } : { h: hash, v: this.#inside(value, false) }
  }

  /** Whether a run ends after this row. It depends on the row alone, so an edit moves no other boundary. */
  #endsRun(row: WireValue): boolean {
    return scatter((Array.isArray(row) ? row[1] : null) ?? this.#print.of([row])) % RUN_ROWS === 0
  }

  #runs(rows: WireValue[]): (string | WireChunk)[] {
    const runs: (string | WireChunk)[] = []
    let start = 0
    for (let end = 1; end <= rows.length; end++) {
      if (end < rows.length && end - start < MAX_RUN_ROWS && !this.#endsRun(rows[end - 1] ?? null)) continue
      const hash = this.#print.of(rows, start, end)
      runs.push(
        this.held.has(hash) ? hash : { h: hash, v: this.#inside({ l: rows.slice(start, end) }, true) },
      )
      start = end
    }
    return runs
  }

  #inside(value: WireValue, isInRun: boolean): WireValue {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      this.templates.add(value[0])
      return value.map((item, index) => (index < FIRST_DYNAMIC ? item : this.cut(item, isInRun))) as WireView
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

/** About how long the value is as JSON. */
function weightOf(value: WireValue): number {
  if (typeof value === 'string') return value.length + 3
  if (typeof value !== 'object' || value === null) return 5
  return Array.isArray(value)
    ? value.reduce<number>((sum, item) => sum + weightOf(item), 2)
    : JSON.stringify(value).length
}
