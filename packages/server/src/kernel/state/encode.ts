import { own } from '../../../../protocol/src/values.js'
import type { Json, JsonObject, Snapshot } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import { capMessages, limitError } from '../limits.js'
import type { Run } from '../run.js'
import { sealSnapshot } from './snapshot.js'
import { needsNoTags } from './types.js'

const purposeOf = ({ name, id }: Run): string => `guarded\n${name}\n${id}`

/** A copy of a component's state, as it goes into its snapshot. With `mayShare`, plain data is not copied. */
export function encodeState(run: Run, which: 'public' | 'guarded', mayShare = false): JsonObject {
  const state: JsonObject = {}
  for (const [field, { isGuarded }] of run.definition.fields) {
    if (isGuarded !== (which === 'guarded')) continue
    const value = run.get(field)
    state[field] = mayShare && needsNoTags(value) ? (value as Json) : run.app.types.encode(value, field)
  }
  return state
}

/** Room for the JSON around a snapshot in the smallest request. */
const ENVELOPE_BYTES = 100

/** In a request a snapshot is a JSON string, in which a character takes at most three bytes. */
const fitsInRequest = (snapshot: string, bodySize: number): boolean =>
  snapshot.length * 3 + ENVELOPE_BYTES <= bodySize ||
  Buffer.byteLength(JSON.stringify(snapshot)) + ENVELOPE_BYTES <= bodySize

/** The browser could never send such a snapshot back. A first render only warns, as the page can still be read. */
function refuseSize(run: Run, state: JsonObject): void {
  const sizes = Object.entries(state).map(([field, value]) => [field, JSON.stringify(value).length] as const)
  const [field] = sizes.toSorted(([, a], [, b]) => b - a)[0] ?? []
  const largest = field === undefined ? '' : `, and its largest field is "${field}"`
  const cause = `The state has become too large for the browser to send back${largest}.`
  const error = limitError('bodySize', run.app.limits.bodySize, { cause })
  if (run.previous) throw error
  run.warn(error.message)
}

export function takeSnapshot(run: Run): string {
  const { memo, errors, definition } = run
  const guarded = encodeState(run, 'guarded', true)
  if (Object.keys(guarded).length > 0)
    memo.locked = run.app.keys.encrypt(purposeOf(run), JSON.stringify(guarded))
  if (Object.keys(errors).length > 0) memo.errors = capMessages(errors, run.app.limits.messages)
  memo.methods = definition.methods
  const state = encodeState(run, 'public', true)
  const snapshot = sealSnapshot(run.exchange, state, memo)
  if (!fitsInRequest(snapshot, run.app.limits.bodySize)) refuseSize(run, { ...state, ...guarded })
  run.exchange.budget.addOutput(snapshot.length)
  return snapshot
}

function unlock(run: Run, locked: string): JsonObject {
  const text = run.app.keys.decrypt(purposeOf(run), locked)
  if (text === undefined)
    throw new LiVueError('snapshot.invalid', 'The guarded values cannot be read. Reload the page.', 403)
  return JSON.parse(text) as JsonObject
}

/**
 * Fields that the snapshot lacks keep their defaults, and those the class has lost are dropped, so a tab survives a deploy.
 * Plain data is handed over and not copied, so `state` is valid only until the component's code runs.
 */
export function restoreState(run: Run, { state, memo }: Snapshot): void {
  const guarded = memo.locked === undefined ? undefined : unlock(run, memo.locked)
  for (const [field, { isGuarded }] of run.definition.fields) {
    // A field that has become guarded never takes a value that the browser could have written.
    const value = isGuarded || !Object.hasOwn(state, field) ? own(guarded, field) : state[field]
    if (value !== undefined) run.set(field, needsNoTags(value) ? value : run.app.types.decode(value))
  }
  if (memo.errors) Object.assign(run.errors, memo.errors)
}
