import { isRecord } from '../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../protocol/src/wire.js'

export type FormEntry = [name: string, text: string]

/** Flattens values to form fields: `user[name]`, `tags[0]`. `typed` repeats the non-strings as JSON, so the server can restore their types. */
export function toFields(payload: JsonObject): { fields: FormEntry[]; typed: string } {
  const fields: FormEntry[] = []
  const typed = new URLSearchParams()
  const add = (name: string, value: Json): void => {
    if (typeof value !== 'object') fields.push([name, `${value}`])
    const inner = isRecord(value) || Array.isArray(value) ? Object.entries(value) : []
    for (const [key, item] of inner) add(`${name}[${key}]`, item as Json)
    if (inner.length === 0 && typeof value !== 'string') typed.append(name, JSON.stringify(value))
  }
  for (const [name, value] of Object.entries(payload)) add(name, value)
  return { fields, typed: String(typed) }
}
