import { isRecord, isSame, own } from './values.js'
import type { Json, JsonObject } from './wire.js'
import type { UrlParam } from './wire/url.js'

const isEmpty = (value: Json | undefined): boolean =>
  (value ?? '') === '' || (typeof value === 'object' && Object.keys(value as object).length === 0)

/** `tags[0]=a` and `filter[open]=true`, as PHP reads them. A value equal to `implied`, which a reload would restore anyway, is left out. */
function addPairs(
  pairs: Map<string, string>,
  key: string,
  value: Json,
  implied: Json | undefined,
  keeps?: boolean,
): void {
  const hasNothing = isEmpty(value)
  if (!keeps && (hasNothing ? isEmpty(implied) : isSame(value, implied))) return
  if (hasNothing || typeof value !== 'object') pairs.set(key, hasNothing ? '' : String(value as string))
  else {
    for (const inner of Object.keys(value as JsonObject)) {
      const known = isRecord(implied) ? own(implied, inner) : undefined
      addPairs(
        pairs,
        `${key}[${inner}]`,
        (value as JsonObject)[inner] as Json,
        known,
        keeps || known === undefined,
      )
    }
  }
}

/** A copy of a query with a field's value in it. Other parameters, and the order of all of them, are kept. */
export function withParam(
  query: URLSearchParams,
  name: string,
  param: UrlParam,
  value: Json,
): URLSearchParams {
  const isExcepted = param.except != null && isSame(value, param.except)
  const unwritten = new Map<string, string>()
  if (!isExcepted) addPairs(unwritten, name, value, param.default, param.keep)
  // Built by appending, as `set` and `delete` each search the whole query.
  const result = new URLSearchParams()
  for (const [key, text] of query) {
    const kept = key === name || key.startsWith(`${name}[`) ? unwritten.get(key) : text
    if (kept !== undefined) result.append(key, kept)
    unwritten.delete(key)
  }
  for (const pair of unwritten) result.append(...pair)
  return result
}

/** Brackets are left readable. */
export const printQuery = (query: URLSearchParams): string =>
  String(query).replaceAll('%5B', '[').replaceAll('%5D', ']')
