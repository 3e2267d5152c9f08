import { isRecord, isSame, own, toPlain } from '../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../protocol/src/wire.js'

type Maybe = Json | undefined

/**
 * Joins the server's changes with what the user changed while the request was under way.
 * `sent` is their common ancestor. Where both changed the same value, the user's stays.
 */
export function mergeEdits(sent: Maybe, local: Maybe, server: Maybe): Maybe {
  if (isSame(sent, local)) return server
  if (isRecord(sent) && isRecord(local) && isRecord(server)) {
    const keys = [...new Set([...Object.keys(server), ...Object.keys(local)])]
    const entries = keys.map((key) => [key, mergeEdits(own(sent, key), own(local, key), own(server, key))])
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject
  }
  if (Array.isArray(sent) && Array.isArray(local) && Array.isArray(server))
    return mergeRows(sent, local, server)
  return local
}

function mergeRows(sent: Json[], local: Json[], server: Json[]): Json[] {
  const byId = [sent, local, server].map(indexById)
  const [sentRows, localRows, serverRows] = byId
  if (sentRows && localRows && serverRows) {
    // Whoever added, removed or moved rows decides the order. The other side's new rows go last.
    const userReordered = !isSame([...sentRows.keys()], [...localRows.keys()])
    const ids = userReordered ? [...localRows.keys(), ...serverRows.keys()] : [...serverRows.keys()]
    return [...new Set(ids)]
      .filter((id) => !sentRows.has(id) || (localRows.has(id) && serverRows.has(id)))
      .map((id) => mergeEdits(sentRows.get(id), localRows.get(id), serverRows.get(id)) ?? null)
  }
  if (local.length !== sent.length) return local
  // The rows have no ids, and the user only edited them. Find by content where the server moved each.
  const unmatched = new Set(sent.keys())
  const origins = server.map((row, index) => {
    const origin = [index, ...unmatched].find((from) => unmatched.has(from) && isSame(sent[from], row))
    if (origin !== undefined) unmatched.delete(origin)
    return origin
  })
  return server.map((row, index) => {
    const origin =
      origins[index] ?? (server.length === sent.length && unmatched.has(index) ? index : undefined)
    return origin === undefined ? row : (mergeEdits(sent[origin], local[origin], row) ?? null)
  })
}

function indexById(rows: Json[]): Map<Maybe, Json> | undefined {
  const byId = new Map(rows.map((row) => [isRecord(row) ? row.id : undefined, row]))
  return byId.size === rows.length && !byId.has(undefined) ? byId : undefined
}

/** Makes `target[key]` equal to `value` with as few writes as it can, so that only what changed renders again. */
export function assignChanged(target: Record<string, unknown>, key: string, value: Maybe): void {
  if (key === '__proto__') return
  const current = own(target, key)
  if (value === undefined) {
    delete target[key]
  } else if (isRecord(current) && isRecord(value) && isSame(Object.keys(current), Object.keys(value))) {
    for (const inner of Object.keys(value)) assignChanged(current, inner, value[inner])
  } else if (current === undefined || !isSame(toPlain(current), value)) {
    target[key] = toPlain(value)
  }
}
