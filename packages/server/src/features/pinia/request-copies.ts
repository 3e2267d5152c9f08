import { isRecord, isSame, own, toPlain } from '../../../../protocol/src/values.js'
import type { Json, JsonObject, Reply, UpdateRequest } from '../../../../protocol/src/wire.js'
import { LiVueError, ValidationError, describe } from '../../errors.js'
import type { Context } from '../../kernel/context.js'
import type { Exchange } from '../../kernel/exchange.js'
import { Shape, Unconvertible } from '../../kernel/state/convert.js'
import { checkUntrusted } from '../../kernel/state/diffs.js'
import { isPlainObject } from '../../kernel/state/types.js'

export type PiniaState = Record<string, unknown>

/** The functions that create the initial state of the application's Pinia stores, by name. */
export const factories = (): Map<string, (context: Context) => unknown> => new Map()

/** True if a value is plain JSON and equal to `json`. It spares converting a large store to find that nothing changed. */
function isCopyOf(value: unknown, json: Json | undefined): boolean {
  if (typeof json !== 'object' || json === null) return value === json
  if (Array.isArray(json))
    return (
      Array.isArray(value) &&
      value.length === json.length &&
      json.every((item, index) => isCopyOf(value[index], item))
    )
  if (!isPlainObject(value)) return false
  const keys = Object.keys(json)
  return keys.length === Object.keys(value).length && keys.every((key) => isCopyOf(value[key], json[key]))
}

/** One request's copies of the application's Pinia stores. They are discarded with the request. */
class RequestCopies {
  /** As the browser sent them, with what earlier updates of the batch have changed. */
  readonly #plain = new Map<string, JsonObject>()
  readonly #open = new Map<string, { content: PiniaState; before: JsonObject }>()

  receive({ app }: Exchange, { stores = {} }: UpdateRequest): void {
    if (!isRecord(stores) || !Object.values(stores).every(isRecord))
      throw new LiVueError(
        'request.malformed',
        'The request is malformed: "stores" must map names to objects.',
        400,
      )
    for (const [name, content] of Object.entries(stores)) {
      checkUntrusted(content, app.types, `The store "${name}"`)
      if (!this.#plain.has(name)) this.#plain.set(name, content)
    }
  }

  open({ app, context }: Exchange, name: string): PiniaState {
    const opened = this.#open.get(name)
    if (opened) return opened.content
    const factory = app.local(factories).get(name)
    if (!factory)
      throw new LiVueError(
        'stores.unknown',
        `There is no store "${name}". Declare it with livue.createStore().`,
      )
    const first = factory(context)
    if (!isPlainObject(first))
      throw new LiVueError(
        'stores.invalid',
        `The store "${name}" needs a plain object as its state, and has ${describe(first)}.`,
      )
    const content = app.types.decode(app.types.encode(first, name)) as PiniaState
    const before: JsonObject = {}
    for (const key of Object.keys(content)) {
      const sent = own(this.#plain.get(name), key)
      try {
        if (sent !== undefined)
          content[key] = new Shape(app.types, [content[key]], true).convert(sent, `${name}.${key}`)
      } catch (error) {
        throw error instanceof Unconvertible ? new ValidationError({ [error.path]: error.message }) : error
      }
      before[key] = sent !== undefined && isCopyOf(content[key], sent) ? sent : toPlain(content[key])
    }
    this.#open.set(name, { content, before })
    return content
  }

  /** What the update that has just ended changed. */
  takeWrites(): Reply['storeWrites'] {
    let writes: Reply['storeWrites']
    for (const [name, { content, before }] of this.#open) {
      const plain = { ...this.#plain.get(name) }
      const touched = Object.entries(content).filter(([key, value]) => !isCopyOf(value, own(before, key)))
      for (const [key, value] of Object.entries(toPlain(Object.fromEntries(touched)) as JsonObject)) {
        if (isSame(value, before[key])) continue
        ;((writes ??= {})[name] ??= {})[key] = [own(plain, key) ?? before[key] ?? null, value]
        plain[key] = value
      }
      this.#plain.set(name, plain)
    }
    return writes
  }

  close(): void {
    this.#open.clear()
  }
}

export const requestCopies = (): RequestCopies => new RequestCopies()
