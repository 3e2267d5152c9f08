import { isRecord, isSame, own } from './values.js'
import type { Json } from './wire.js'
import type { UrlParam } from './wire/url.js'

type Pair = [key: string, text: string]

const isEmpty = (value: Json | undefined): boolean =>
  (value ?? '') === '' || (typeof value === 'object' && Object.keys(value as object).length === 0)

/** `tags[0]=a` and `filter[open]=true`, as PHP reads them. A value equal to `implied`, which a reload would restore anyway, is left out. */
function pairsOf(key: string, value: Json, implied: Json | undefined, keeps?: boolean): Pair[] {
  if (!keeps && (isEmpty(value) ? isEmpty(implied) : isSame(value, implied))) return []
  if (isEmpty(value)) return [[key, '']]
  if (typeof value !== 'object') return [[key, String(value)]]
  return Object.entries(value as Record<string, Json>).flatMap(([inner, item]) => {
    const known = isRecord(implied) ? own(implied, inner) : undefined
    return pairsOf(`${key}[${inner}]`, item, known, keeps || known === undefined)
  })
}

/** A copy of a query with a field's value in it. Other parameters, and the order of all of them, are kept. */
export function withParam(
  query: URLSearchParams,
  name: string,
  param: UrlParam,
  value: Json,
): URLSearchParams {
  const isExcepted = param.except != null && isSame(value, param.except)
  const unwritten = new Map(isExcepted ? [] : pairsOf(name, value, param.default, param.keep))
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
  String(query).replace(/%5[BD]/g, decodeURIComponent)
