import { isPrototypeKey, isRecord, isTuple } from '../../../../protocol/src/values.js'
import type { Json, JsonObject, Snapshot } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import type { Run } from '../run.js'
import { Unconvertible } from './convert.js'
import type { Types } from './types.js'

export interface Writes {
  values: Map<string, unknown>
  /** Fields whose text does not fit their type. */
  rejected: Map<string, Unconvertible>
}

/** Refuses keys that could reach a prototype, and type tags, which only a signed snapshot may hold. */
export function checkUntrusted(value: Json, types: Types, where: string): void {
  if (isTuple(value) && types.isTag(value[1].s)) {
    throw new LiVueError('request.tagged', `${where} holds a type tag. Send the plain value.`, 400)
  }
  // JSON has no infinity, but `1e999` parses as one.
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new LiVueError('request.malformed', `${where} holds a number that is too large.`, 400)
  if (Array.isArray(value)) for (const item of value) checkUntrusted(item, types, where)
  else if (isRecord(value)) {
    for (const key of Object.keys(value)) {
      if (isPrototypeKey(key))
        throw new LiVueError('request.prototype', `${where} holds the key "${key}". Use another name.`, 400)
      checkUntrusted(value[key] as Json, types, where)
    }
  }
}

/** Checks and converts all of the browser's writes, before any of them is made. */
export function readDiffs(run: Run, diffs: JsonObject, { state }: Snapshot): Writes {
  const writes: Writes = { values: new Map(), rejected: new Map() }
  for (const [field, value] of Object.entries(diffs)) {
    const declared = run.definition.fields.get(field)
    // A tab from before a deploy can still edit a field that has since been removed or guarded.
    if ((!declared || declared.isGuarded) && Object.hasOwn(state, field)) continue
    if (!declared)
      throw new LiVueError(
        'state.unknown',
        `"${field}" is not state, so the browser cannot set it. Mark the field with @State().`,
        403,
      )
    if (declared.isGuarded || declared.isReadOnly) {
      throw new LiVueError(
        'state.read-only',
        `The browser may not set "${field}". Change it in an action instead.`,
        403,
      )
    }
    checkUntrusted(value, run.app.types, `The value for "${field}"`)
    try {
      writes.values.set(field, run.shapeOf(field).convert(value, field))
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error
      writes.rejected.set(field, error)
    }
  }
  return writes
}
