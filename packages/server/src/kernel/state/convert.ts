import { isAmbiguousNumber, tidyDigits, tidyNumber, toNumber } from '../../../../protocol/src/typed-text.js'
import { isRecord, toPlain } from '../../../../protocol/src/values.js'
import { LiVueError, describe } from '../../errors.js'
import { isPlainObject, type Types } from './types.js'

/** What a message calls a field: `items.2.unitPrice` is "unit price". */
export function labelOf(path: string): string {
  return (path.split('.').findLast((key) => !/^(\d+|\*)$/.test(key)) ?? path)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
}

/** Text that a user could have typed, but that is no value of the field's type. */
export class Unconvertible extends Error {
  constructor(
    readonly path: string,
    expected: string,
  ) {
    super(`The ${labelOf(path)} field must be ${expected}.`)
  }
}

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/

export function toDate(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] = DATE.exec(tidyDigits(text)) ?? []
  const date = new Date(`${day}T${time}${zone}`)
  // JavaScript would take 31 February for 3 March.
  return day && !Number.isNaN(date.getTime()) && new Date(day).toJSON().startsWith(day) ? date : undefined
}

function toBigInt(typed: string): bigint | undefined {
  const text = tidyNumber(typed)
  return /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined
}

/** Completes "must be a number" for text that has two readings. */
export const readingsOf = (text: string): string =>
  isAmbiguousNumber(text) ? `, written as ${text.replace(',', '')} or ${text.replace(',', '.')}` : ''

const SCALARS: Record<string, [expected: string, parse: (text: string) => unknown]> = {
  number: ['a number', toNumber],
  bigint: ['a whole number', toBigInt],
  boolean: [
    'true or false',
    (text) =>
      /^(true|1|on|yes)$/i.test(text) ? true : /^(false|0|off|no|)$/i.test(text) ? false : undefined,
  ],
  date: ['a date', toDate],
}

function refuse(value: unknown, path: string, expected: string, hint = ''): never {
  const message = `"${path}" holds ${expected}, and cannot be set to ${describe(value)}.${hint}`
  throw new LiVueError('state.type', message, 422)
}

function groupByKey(records: Record<string, unknown>[]): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>()
  for (const record of records) {
    for (const key of Object.keys(record)) {
      const value = record[key]
      const group = groups.get(key)
      if (group) group.push(value)
      else groups.set(key, [value])
    }
  }
  return groups
}

/**
 * The type of a value, inferred from samples of it: the field's default, and its value in the
 * signed snapshot. TypeScript's own types are gone at run time, and the browser is not trusted to name one.
 */
export class Shape {
  readonly #samples: unknown[]
  readonly #isNullable: boolean
  /** One sample of each kind. */
  readonly #kinds = new Map<unknown, unknown>()
  readonly #firstKind?: string
  #inner?: Map<unknown, Shape>

  /** A result shares with the value the parts that needed no change, unless `mustCopy` is set. */
  constructor(
    readonly types: Types,
    samples: unknown[],
    readonly mustCopy = false,
  ) {
    this.#samples = samples.filter((sample) => sample != null)
    this.#isNullable = this.#samples.length < samples.length
    for (const sample of this.#samples)
      if (!this.#kinds.has(this.#kindOf(sample))) this.#kinds.set(this.#kindOf(sample), sample)
    if (this.#samples.length > 0) this.#firstKind = this.#kindOf(this.#samples[0])
  }

  #kindOf(value: unknown): string {
    if (typeof value !== 'object') return typeof value
    return Array.isArray(value)
      ? 'array'
      : isPlainObject(value)
        ? 'object'
        : (this.types.find(value)?.[0] ?? 'object')
  }

  #within(key: unknown, pick: (sample: unknown) => unknown[]): Shape {
    let shape = (this.#inner ??= new Map<unknown, Shape>()).get(key)
    if (!shape)
      this.#inner.set(key, (shape = new Shape(this.types, this.#samples.flatMap(pick), this.mustCopy)))
    return shape
  }

  /** True for most of a large input, which then needs no path made for its messages. */
  #takesAsItIs(value: unknown): boolean {
    return (
      typeof value !== 'object' && (this.#kinds.size === 0 ? value !== '' : this.#kinds.has(typeof value))
    )
  }

  /** Throws `Unconvertible` for text that does not fit, and a refusal for a value that no control would give. */
  convert(value: unknown, path: string): unknown {
    const first = this.#firstKind
    // Only null was ever seen here, so an emptied control gives null again, whatever the type may be.
    if (first === undefined && this.#isNullable && value === '' && path.includes('.')) return null
    if (first === undefined) return this.#untyped(value)
    if (value === null && this.#isNullable) return value
    const given = this.#kindOf(value)
    const kind = value !== null && this.#kinds.has(given) ? given : first

    if (kind === 'string' || Object.hasOwn(SCALARS, kind)) {
      const [expected, parse] = SCALARS[kind] ?? ['text', String]
      if (typeof value === 'object' && value !== null) return refuse(value, path, expected)
      if (typeof value === kind) return value
      const text = tidyDigits(String((value as string | null) ?? ''))
      // An emptied field has no number or date to give.
      if (text === '' && kind !== 'string' && kind !== 'boolean') return null
      const parsed = parse(text)
      if (parsed === undefined)
        throw new Unconvertible(path, expected + (kind === 'number' ? readingsOf(text) : ''))
      return parsed
    }
    if (kind === 'object') {
      if (!isRecord(value)) return refuse(value, path, 'an object')
      return this.#convertRecord(value, path)
    }
    if (kind === 'array' || kind === 'set') {
      if (!Array.isArray(value))
        return refuse(value, path, 'a list', ' To keep values by id, declare the field as {}.')
      const items = this.#within('items', (sample) =>
        Array.isArray(sample) || sample instanceof Set ? [...(sample as unknown[])] : [],
      )
      const converted = value.map((item, index) =>
        items.#takesAsItIs(item) ? (item as unknown) : items.convert(item, `${path}.${index}`),
      )
      return kind === 'set' ? new Set(converted) : converted
    }
    if (kind === 'map') {
      const entries: unknown = isRecord(value) ? Object.entries(value) : value
      if (!Array.isArray(entries) || !entries.every((entry) => Array.isArray(entry) && entry.length === 2))
        return refuse(value, path, 'a Map')
      const keys = this.#within('keys', (sample) => (sample instanceof Map ? [...sample.keys()] : []))
      const values = this.#within('values', (sample) => (sample instanceof Map ? [...sample.values()] : []))
      const converted = new Map<unknown, unknown>()
      for (const [index, [key, item]] of (entries as unknown[][]).entries()) {
        converted.set(
          keys.convert(key, path),
          values.#takesAsItIs(item) ? item : values.convert(item, `${path}.${index}.1`),
        )
      }
      return converted
    }
    return this.#custom(value, this.#kinds.get(kind), path)
  }

  #untyped(value: unknown): unknown {
    return this.mustCopy ? toPlain(value) : value
  }

  /** Copies only when it must: V8 makes a hidden class for each copy of an object with unusual keys. */
  #convertRecord(record: Record<string, unknown>, path: string): unknown {
    let result = this.mustCopy || !isPlainObject(record) ? { ...record } : record
    for (const key of Object.keys(record)) {
      const converted = this.#convertMember(key, record[key], path)
      if (converted === record[key]) continue
      if (result === record) result = { ...record }
      result[key] = converted
    }
    return result
  }

  #samplesByKey?: Map<string, unknown[]>

  /** One key of an object. The samples are indexed once, as a search for each key would be quadratic. */
  #convertMember(key: string, value: unknown, path: string): unknown {
    this.#samplesByKey ??= groupByKey(this.#samples.filter(isRecord))
    const samples = this.#samplesByKey.get(key)
    // The browser chooses how many keys there are, so those with nothing to convert get no shape.
    if (!samples) return this.#untyped(value)
    if (typeof value !== 'object' && typeof value === typeof samples[0]) return value
    let shape = (this.#inner ??= new Map<unknown, Shape>()).get(`.${key}`)
    if (!shape) this.#inner.set(`.${key}`, (shape = new Shape(this.types, samples, this.mustCopy)))
    return shape.convert(value, `${path}.${key}`)
  }

  #custom(value: unknown, sample: unknown, path: string): unknown {
    const [, type] = this.types.find(sample) ?? []
    const plain = this.#within(type, (other) =>
      type && other instanceof type.class ? [type.dehydrate(other)] : [],
    ).convert(value, path)
    try {
      return type?.hydrate(plain)
    } catch {
      throw new Unconvertible(path, 'valid')
    }
  }
}
