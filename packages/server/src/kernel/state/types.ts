import { isRecord, isTuple, mapValues } from '../../../../protocol/src/values.js'
import type { Json } from '../../../../protocol/src/wire.js'
import { LiVueError, describe } from '../../errors.js'

/**
 * Lets state hold instances of a class. The browser sees what `dehydrate` returns.
 * @example { class: Money, dehydrate: (money) => money.cents, hydrate: (cents) => new Money(cents) }
 */
// oxlint-disable-next-line typescript/no-explicit-any -- a record of types has a different pair for each
export interface StateType<Value = any, Plain = any> {
  class: abstract new (...args: never[]) => Value
  dehydrate(value: Value): Plain
  /** Also called with what the browser wrote. Throw to refuse it. */
  hydrate(plain: Plain): Value
}

const BUILT_IN: Record<string, StateType> = {
  date: {
    class: Date,
    dehydrate: (date: Date) => date.toJSON(),
    hydrate: (text: string | null) => new Date(text ?? NaN),
  },
  map: {
    class: Map,
    dehydrate: (map: Map<unknown, unknown>) => [...map],
    hydrate: (entries: [unknown, unknown][]) => new Map(entries),
  },
  set: {
    class: Set,
    dehydrate: (set: Set<unknown>) => [...set],
    hydrate: (items: unknown[]) => new Set(items),
  },
}

/** Tags for values that are not instances. `arr` marks an array that only looks like a tuple. */
const PRIMITIVES: Record<string, (plain: unknown) => unknown> = {
  big: (digits) => BigInt(digits as string),
  num: (name) => Number(name),
  undef: () => undefined,
  arr: (items) => items,
}

const LARAVEL_TAGS = /^(crb|enm|clc|mdl|frm|tuf|tua)$/

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Deeper data may be circular, which `encode` detects. */
const MAX_PLAIN_DEPTH = 16

/** True for a value that is its own encoding: JSON, with no array that looks like a tuple. */
export function needsNoTags(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null)
    return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  if (depth === MAX_PLAIN_DEPTH) return false
  if (Array.isArray(value)) {
    if (value.constructor !== Array || isTuple(value)) return false
    for (const item of value) if (!needsNoTags(item, depth + 1)) return false
    return true
  }
  if (!isPlainObject(value)) return false
  for (const key of Object.keys(value)) if (!needsNoTags(value[key], depth + 1)) return false
  return true
}

/** Writes state as JSON with `[plain, { s: tag }]` tuples, and reads it back. */
export class Types {
  /** The application's come first, so that a subclass of Map or Date can be registered. */
  readonly #types = new Map<string, StateType>()

  constructor(custom: Record<string, StateType> = {}) {
    for (const [tag, type] of Object.entries(custom)) {
      if (Object.hasOwn({ ...BUILT_IN, ...PRIMITIVES }, tag)) {
        throw new LiVueError(
          'type.reserved',
          `The type tag "${tag}" is LiVue's own. Register yours under another name.`,
        )
      }
      this.add(tag, type)
    }
    for (const [tag, type] of Object.entries(BUILT_IN)) this.add(tag, type)
  }

  add(tag: string, type: StateType): void {
    this.#types.set(tag, type)
  }

  isTag(tag: string): boolean {
    return this.#types.has(tag) || Object.hasOwn(PRIMITIVES, tag) || LARAVEL_TAGS.test(tag)
  }

  find(value: unknown): [tag: string, type: StateType] | undefined {
    for (const entry of this.#types) if (value instanceof entry[1].class) return entry
    return undefined
  }

  /** `field` names the value in errors. */
  encode(value: unknown, field: string, within: unknown[] = []): Json {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (typeof value === 'number') return Number.isFinite(value) ? value : [String(value), { s: 'num' }]
    if (typeof value === 'bigint') return [String(value), { s: 'big' }]
    if (value === undefined) return [null, { s: 'undef' }]
    if (within.includes(value)) {
      throw new LiVueError(
        'state.circular',
        `The state "${field}" holds itself. Keep an id there instead of the object.`,
      )
    }
    within.push(value)
    const encoded = this.#encodeObject(value, field, within)
    within.pop()
    return encoded
  }

  #encodeObject(value: unknown, field: string, within: unknown[]): Json {
    if (Array.isArray(value)) {
      const items = Array.from(value, (item) => this.encode(item, field, within))
      return isTuple(items) ? [items, { s: 'arr' }] : items
    }
    if (isPlainObject(value)) return mapValues(value, (item) => this.encode(item, field, within))
    const [tag, type] = this.find(value) ?? []
    if (tag && type) {
      const plain = this.encode(type.dehydrate(value), field, within)
      // `decode` never reads a tuple's first item as a tuple, so a nested tuple's tag goes in `of`.
      return isTuple(plain) ? [plain[0], { s: tag, of: plain[1] }] : [plain, { s: tag }]
    }
    throw new LiVueError(
      'state.unsupported',
      `The state "${field}" holds ${describe(value)}, which cannot travel in a snapshot. Keep its id or a plain object, or register its class in createLiVue({ types }).`,
    )
  }

  /** Use only on data that this server signed, because a tag chooses which `hydrate` function runs. */
  decode(value: Json): unknown {
    if (!isTuple(value)) return this.#decodeInside(value)
    const [content, { s: tag, of: inner }] = value
    const plain = inner ? this.decode([content, inner]) : this.#decodeInside(content)
    if (Object.hasOwn(PRIMITIVES, tag)) return PRIMITIVES[tag]?.(plain)
    const type = this.#types.get(tag)
    if (!type)
      throw new LiVueError(
        'snapshot.outdated',
        `The snapshot holds the type "${tag}", which is no longer registered. Reload the page.`,
        410,
      )
    return type.hydrate(plain)
  }

  #decodeInside(value: Json): unknown {
    if (Array.isArray(value)) return value.map((item) => this.decode(item))
    return isRecord(value) ? mapValues(value, (item) => this.decode(item)) : value
  }
}
