import { isPrototypeKey, isRecord, mapValues, own } from '../../../../protocol/src/values.js'
import type { Json, JsonObject } from '../../../../protocol/src/wire.js'
import { LiVueError } from '../../errors.js'
import { parseJson } from '../../kernel/body.js'
import type { Exchange } from '../../kernel/exchange.js'
import { limitError } from '../../kernel/limits.js'

type Branch = Map<string, Branch | Json>

export function checkKey(key: string): void {
  if (isPrototypeKey(key))
    throw new LiVueError('request.prototype', `The state holds the key "${key}". Use another name.`, 400)
}

export function checkKeys(value: Json): void {
  if (Array.isArray(value)) value.forEach(checkKeys)
  else if (isRecord(value)) {
    Object.keys(value).forEach(checkKey)
    Object.values(value).forEach(checkKeys)
  }
}

/** `user[tags][0]` gives its three keys. A name of any other form is one key. */
function keysOf(name: string): string[] {
  const open = name.indexOf('[')
  return open > 0 && name.endsWith(']')
    ? [name.slice(0, open), ...name.slice(open + 1, -1).split('][')]
    : [name]
}

/** Consecutive keys from 0 make a list. Any others make an object, so a large index never allocates a large array. */
function toJson(node: Branch | Json): Json {
  if (!(node instanceof Map)) return node
  if (node.size > 0 && !node.has('0')) return toObject(node)
  const items = Array.from({ length: node.size }, (_, index) => node.get(String(index)))
  return items.includes(undefined) ? toObject(node) : (items as (Branch | Json)[]).map(toJson)
}

const toObject = (branch: Branch): JsonObject => mapValues(Object.fromEntries(branch), toJson)

/** Reads state from the fields of a query or a form. `typed` gives back the values that were not text. */
export function stateFromFields(
  exchange: Exchange,
  fields: Iterable<[string, string]>,
  typed = '',
): JsonObject {
  const { depth } = exchange.app.limits
  const root: Branch = new Map()
  function put(name: string, value: Json, replaces: boolean): void {
    const keys = keysOf(name)
    if (keys.length > depth) throw limitError('depth', depth)
    let branch = root
    keys.forEach((written, index) => {
      checkKey(written)
      const key = written === '' && index > 0 ? String(branch.size) : written
      const held = branch.get(key)
      if (index < keys.length - 1) branch.set(key, (branch = held instanceof Map ? held : new Map()))
      else if (replaces || held === undefined) branch.set(key, value)
      // A name that a form repeats gives a list.
      else if (held instanceof Map) held.set(String(held.size), value)
      else
        branch.set(
          key,
          new Map([
            ['0', held],
            ['1', value],
          ]),
        )
    })
  }
  for (const [name, text] of fields) put(name, text, false)
  for (const [name, json] of new URLSearchParams(typed))
    put(name, parseJson(exchange, json, `The field "${name}"`), true)
  return toObject(root)
}

export function takeComponents(state: JsonObject): Record<string, JsonObject | undefined> {
  const components = own(state, '_components')
  delete state._components
  const entries = Object.entries(isRecord(components) ? components : {})
  return Object.fromEntries(entries.filter(([, value]) => isRecord(value))) as Record<string, JsonObject>
}
