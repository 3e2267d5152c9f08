import { findRowMoves } from '../../../../protocol/src/rows.js'
import { isRecord, isSame, own } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'

const MAX_PATH_LENGTH = 256

/** An uploaded file is an object on the wire, and one value to the user. */
const hasParts = (value: Json | undefined): value is JsonObject => isRecord(value) && !value.__livue_upload

const isBlank = (value: Json | undefined): boolean => value == null || value === '' || value === false

/**
 * The innermost paths at which `after` differs, by its own indexes. A list whose rows were added, removed or
 * moved is named itself. A row that only moved has not changed, and neither have the blank values of a new one.
 */
export function changedPaths(before: Json | undefined, after: Json | undefined, path: string): string[] {
  if (isSame(before, after) || (before === undefined && isBlank(after))) return []
  if (Array.isArray(after)) {
    const old = Array.isArray(before) ? before : []
    const moves = [...findRowMoves(old, after)]
    const origins = new Map(moves.map(([from, to]) => [to, old[from]]))
    const isInPlace =
      old.length === after.length && moves.filter(([from, to]) => from === to).length === old.length
    const inner = after.flatMap((row, index) => changedPaths(origins.get(index), row, `${path}.${index}`))
    return isInPlace ? inner : [path, ...inner]
  }
  if (!hasParts(after)) return [path]
  const old = hasParts(before) ? before : {}
  const keys = Object.keys({ ...old, ...after }).filter((key) => !isSame(own(old, key), own(after, key)))
  // The browser chooses keys. One that a path cannot name, or that would make many paths huge, counts as its object.
  const named = keys.filter((key) => !key.includes('.') && path.length + key.length < MAX_PATH_LENGTH)
  const inner = named.flatMap((key) => changedPaths(own(old, key), own(after, key), `${path}.${key}`))
  return named.length < keys.length ? [path, ...inner] : inner
}

/** These paths and every path above them, each once. */
export function withAncestors(paths: string[]): Set<string> {
  const all = new Set<string>()
  for (let path of paths) {
    for (; path && !all.has(path); path = path.slice(0, Math.max(0, path.lastIndexOf('.')))) all.add(path)
  }
  return all
}
