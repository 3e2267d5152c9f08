import { isPrototypeKey, isRecord, own } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import { parseJson } from '../../kernel/body.js'
import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'

export function checkKey(key: string): void {
  if (isPrototypeKey(key))
    throw new LiVueError('request.prototype', `The state holds the key "${key}". Use another name.`, 400)
}

export function checkKeys(value: Json): void {
  if (Array.isArray(value)) value.forEach(checkKeys)
  else if (isRecord(value)) {
    for (const key of Object.keys(value)) {
      checkKey(key)
      checkKeys(value[key] as Json)
    }
  }
}

/** `user[tags][0]` gives its three keys. A name of any other form is one key. */
function keysOf(name: string): string[] {
  const open = name.indexOf('[')
  return open > 0 && name.endsWith(']')
    ? [name.slice(0, open), ...name.slice(open + 1, -1).split('][')]
    : [name]
}

/** The fields under one name. A request can make one for every few bytes, so it is no `Map`, which is larger. */
class Branch {
  size = 0
  readonly #fields: Record<string, Branch | Json> = {}

  get(key: string): Branch | Json | undefined {
    return own(this.#fields, key)
  }

  /** `key` has passed `checkKey`. */
  set<Value extends Branch | Json>(key: string, value: Value): Value {
    if (!Object.hasOwn(this.#fields, key)) this.size++
    this.#fields[key] = value
    return value
  }

  push(value: Branch | Json): this {
    this.set(String(this.size), value)
    return this
  }

  /** The branch cannot be used afterwards. */
  toObject(): JsonObject {
    const fields = this.#fields
    for (const key of Object.keys(fields)) {
      const field = fields[key]
      if (field instanceof Branch) fields[key] = field.#toJson()
    }
    return fields as JsonObject
  }

  /** Consecutive keys from 0 make a list. Any others make an object, so a large index never allocates a large array. */
  #toJson(): Json {
    const fields = this.toObject()
    for (let index = 0; index < this.size; index++) if (!Object.hasOwn(fields, index)) return fields
    return Object.values(fields)
  }
}

/** Reads state from the fields of a query or a form. `typed` gives back the values that were not text. */
export function stateFromFields(
  exchange: Exchange,
  fields: Iterable<[string, string]>,
  typed = '',
): JsonObject {
  const { depth } = exchange.app.limits
  const root = new Branch()
  function put(name: string, value: Json, replaces: boolean): void {
    const keys = keysOf(name)
    if (keys.length > depth) throw limitError('depth', depth)
    let branch = root
    for (const [index, written] of keys.entries()) {
      checkKey(written)
      const key = written === '' && index > 0 ? String(branch.size) : written
      const held = branch.get(key)
      if (index < keys.length - 1) branch = held instanceof Branch ? held : branch.set(key, new Branch())
      else if (replaces || held === undefined) branch.set(key, value)
      // A name that a form repeats gives a list.
      else if (held instanceof Branch) held.push(value)
      else branch.set(key, new Branch().push(held).push(value))
    }
  }
  for (const [name, text] of fields) put(name, text, false)
  for (const [name, json] of new URLSearchParams(typed))
    put(name, parseJson(exchange, json, `The field "${name}"`), true)
  return root.toObject()
}

export function takeComponents(state: JsonObject): Record<string, JsonObject | undefined> {
  const components = own(state, '_components')
  delete state._components
  const entries = Object.entries(isRecord(components) ? components : {})
  return Object.fromEntries(entries.filter(([, value]) => isRecord(value))) as Record<string, JsonObject>
}
