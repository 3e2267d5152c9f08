import { own } from '../../../../protocol/src/values.js'
import type { JsonObject, Snapshot } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { Run } from '../run.js'
import { sealSnapshot } from './snapshot.js'

const purposeOf = ({ name, id }: Run): string => `guarded\n${name}\n${id}`

/** A component's state as it goes into its snapshot. */
export function encodeState(run: Run, which: 'public' | 'guarded'): JsonObject {
  const state: JsonObject = {}
  for (const [field, { isGuarded }] of run.definition.fields) {
    if (isGuarded === (which === 'guarded')) state[field] = run.app.types.encode(run.get(field), field)
  }
  return state
}

export function takeSnapshot(run: Run): string {
  const { memo, errors, definition } = run
  const guarded = encodeState(run, 'guarded')
  if (Object.keys(guarded).length > 0)
    memo.locked = run.app.keys.encrypt(purposeOf(run), JSON.stringify(guarded))
  if (Object.keys(errors).length > 0) memo.errors = errors
  memo.methods = definition.methods
  return sealSnapshot(run.exchange, encodeState(run, 'public'), memo)
}

function unlock(run: Run, locked: string): JsonObject {
  const text = run.app.keys.decrypt(purposeOf(run), locked)
  if (text === undefined)
    throw new LiVueError('snapshot.invalid', 'The guarded values cannot be read. Reload the page.', 403)
  return JSON.parse(text) as JsonObject
}

/** Fields that the snapshot lacks keep their defaults, and those the class has lost are dropped, so a tab survives a deploy. */
export function restoreState(run: Run, { state, memo }: Snapshot): void {
  const guarded = memo.locked === undefined ? undefined : unlock(run, memo.locked)
  for (const [field, { isGuarded }] of run.definition.fields) {
    // A field that has become guarded never takes a value that the browser could have written.
    const value = isGuarded || !Object.hasOwn(state, field) ? own(guarded, field) : state[field]
    if (value !== undefined) run.set(field, run.app.types.decode(value))
  }
  if (memo.errors) Object.assign(run.errors, memo.errors)
}
