// A guessed state has three layers: the real state, the guesses, and what the user has edited since.
import { isRecord, isSame, own } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import { mergeEdits } from '../../kernel/merge.js'

type Maybe = Json | undefined

const hasId = (row: Maybe): boolean => isRecord(row) && row.id !== undefined

/** Rows by their `id`, or else by their content. Equal ones are numbered. */
function byKey(rows: Json[]): Map<string, Json> {
  const counts = new Map<string, number>()
  const keyOf = (row: Json): string => {
    const key = JSON.stringify(hasId(row) ? { id: (row as JsonObject).id } : row)
    counts.set(key, (counts.get(key) ?? 0) + 1)
    return `${counts.get(key)}:${key}`
  }
  return new Map(rows.map((row) => [keyOf(row), row]))
}

function mapKeys(keys: object, valueOf: (key: string) => Maybe): JsonObject {
  const entries = Object.keys(keys).map((key) => [key, valueOf(key)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject
}

function rowsWithoutGuesses(guessed: Json[], shown: Json[], real: Json[]): Json[] {
  const [guessedRows, shownRows, realRows] = [byKey(guessed), byKey(shown), byKey(real)]
  const isEditedInPlace =
    shown.length === guessed.length && !shown.some(hasId) && shown.some((row) => typeof row === 'object')
  if (isEditedInPlace) return mergeEdits(guessed, shown, real) as Json[]

  const shownKeys = [...shownRows.keys()]
  const isCommon = (key: string): boolean => guessedRows.has(key) && shownRows.has(key)
  let keys = [...realRows.keys()].filter((key) => shownRows.has(key) || !guessedRows.has(key))
  if (!isSame([...guessedRows.keys()].filter(isCommon), shownKeys.filter(isCommon))) {
    // The user has reordered the rows. Those that a guess hides keep their places.
    const reordered = shownKeys.filter((key) => realRows.has(key))
    keys = keys.map((key) => (shownRows.has(key) ? (reordered.shift() as string) : key))
  }
  for (const [index, key] of shownKeys.entries()) {
    if (guessedRows.has(key) || realRows.has(key)) continue
    const next = shownKeys.slice(index + 1).find((other) => keys.includes(other))
    keys.splice(next === undefined ? keys.length : keys.indexOf(next), 0, key)
  }
  return keys.map((key) =>
    shownRows.has(key)
      ? (withoutGuesses(guessedRows.get(key), shownRows.get(key), realRows.get(key)) ?? null)
      : (realRows.get(key) as Json),
  )
}

/** `real` with the edits that turned `guessed` into `shown`. An edit inside something that only a guess made goes with it. */
export function withoutGuesses(guessed: Maybe, shown: Maybe, real: Maybe): Maybe {
  if (isSame(guessed, shown)) return real
  if (isSame(guessed, real)) return shown
  if (Array.isArray(guessed) && Array.isArray(shown))
    return Array.isArray(real) ? rowsWithoutGuesses(guessed, shown, real) : real
  if (!isRecord(guessed) || !isRecord(shown)) return shown
  if (!isRecord(real)) return real
  return mapKeys({ ...real, ...shown }, (key) =>
    withoutGuesses(own(guessed, key), own(shown, key), own(real, key)),
  )
}

/** What to show after a replay: `replayed`, but `real` wherever the user has overwritten a guess. */
export function keepEdits(guessed: Maybe, shown: Maybe, replayed: Maybe, real: Maybe): Maybe {
  if (isSame(guessed, shown) || isSame(replayed, real)) return replayed
  const all = [guessed, shown, replayed, real]
  const inner = (read: (whole: never) => Maybe, wholes: unknown[]): Maybe =>
    keepEdits(...(wholes.map(read as never) as [Maybe, Maybe, Maybe, Maybe]))
  if (all.every(isRecord)) {
    const keys = { ...(real as JsonObject), ...(replayed as JsonObject) }
    return mapKeys(keys, (key) => inner((record: JsonObject) => own(record, key), all))
  }
  if (!all.every(Array.isArray)) return real
  // The rows that the user has added or removed are in `real`, and so in `replayed`.
  const lists = (all as Json[][]).map(byKey)
  return [...byKey(replayed as Json[])].map(([key, row]) =>
    lists.every((rows) => rows.has(key))
      ? (inner((rows: Map<string, Json>) => rows.get(key), lists) ?? null)
      : row,
  )
}
