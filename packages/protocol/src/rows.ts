// Messages and uploads are keyed by paths such as `rows.2.name`. This finds where a row is after its list has changed.
import { isRecord, mapValues, own, toPlain } from './values.js'
import type { ErrorBag, Json } from './wire.js'

export { isRowPath } from './row-path.js'

const SOURCE = Symbol('source')

/** A JSON copy whose objects remember what they were copied from, so that rows which look alike can be told apart. */
export function copyRows(value: unknown): Json {
  if (Array.isArray(value)) return value.map(copyRows)
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype
  return isPlain ? Object.assign(mapValues(value, copyRows), { [SOURCE]: value }) : toPlain(value)
}

const sourceOf = (row: Json): unknown => (isRecord(row) ? Reflect.get(row, SOURCE) : undefined)
const idOf = (row: Json | undefined): unknown => (isRecord(row) ? (row.id ?? undefined) : undefined)

/** The new index of each old row that is still there. A row is known by its object, its `id`, its content, or its place. */
export function findRowMoves(before: Json[], after: Json[]): Map<number, number> {
  const moves = new Map<number, number>()
  const free = new Set(after.keys())
  function matchBy(keyOf: (row: Json, index: number) => unknown): void {
    const waiting = new Map<unknown, number[]>()
    // Backwards, so that `pop` takes rows that share a key in their order.
    for (const to of [...free].reverse()) {
      const key = keyOf(after[to] as Json, to)
      if (key !== undefined && !waiting.get(key)?.push(to)) waiting.set(key, [to])
    }
    for (const [from, row] of waiting.size > 0 ? before.entries() : []) {
      const to = moves.has(from) ? undefined : waiting.get(keyOf(row, from))?.pop()
      if (to === undefined) continue
      moves.set(from, to)
      free.delete(to)
    }
  }
  const hasShrunk = after.length < before.length
  matchBy(sourceOf)
  matchBy(idOf)
  if (!hasShrunk) matchBy((row, index) => `${index} ${JSON.stringify(row)}`)
  matchBy((row) => JSON.stringify(row))
  // If nothing has moved, a row that differs was edited where it stands, unless it has another id.
  if (!hasShrunk && [...moves].every(([from, to]) => from === to)) {
    for (const index of free) {
      const isOther = idOf(before[index]) !== undefined && idOf(before[index]) !== idOf(after[index])
      if (index < before.length && !moves.has(index) && !isOther) moves.set(index, index)
    }
  }
  return moves
}

/** Returns a function that gives a path's place in `after`, or `undefined` if its row is gone. */
export function pathMover(before: Json, after: Json): (path: string) => string | undefined {
  const matched = new Map<Json[], Map<number, number>>()
  return (path) => {
    let [from, to]: (Json | undefined)[] = [before, after]
    const keys = path.split('.')
    for (const [depth, key] of keys.entries()) {
      if (Array.isArray(from) && Number(key) in from) {
        if (!Array.isArray(to)) return undefined
        if (!matched.has(from)) matched.set(from, findRowMoves(from, to))
        const index = matched.get(from)?.get(Number(key))
        if (index === undefined) return undefined
        keys[depth] = String(index)
        ;[from, to] = [from[Number(key)], to[index]]
      } else [from, to] = [from, to].map((holder) => (isRecord(holder) ? own(holder, key) : undefined))
    }
    return keys.join('.')
  }
}

/** A copy of the fields that these paths begin with. */
export function copyFields(paths: Iterable<string>, read: (field: string) => unknown): Json {
  const fields = new Set([...paths].map((path) => path.split('.', 1)[0] as string))
  return Object.fromEntries([...fields].map((field) => [field, copyRows(read(field))]))
}

/** Gives these messages their new keys, and drops those that have none. A message already at a new key stays. */
export function moveErrors(
  errors: ErrorBag,
  keys: string[],
  move: (key: string) => string | undefined,
): void {
  const moved = keys.map((key) => [key, move(key), errors[key]] as const).filter(([from, to]) => from !== to)
  for (const [from] of moved) delete errors[from]
  for (const [, to, messages] of moved) if (to !== undefined && messages) errors[to] ??= messages
}
