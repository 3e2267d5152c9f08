import { randomUUID } from 'node:crypto'
import { types } from 'node:util'
import { LiVueError } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { extendComponent, runOf } from '../kernel/component.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Run } from '../kernel/run.js'
import { fillPlaceholders, storeKey } from './store-key.js'
import { storeOf } from './store/index.js'
import { fromEntry, toEntry } from './stored-value.js'

export interface ComputedOptions {
  /** Keeps the value between this instance's requests. */
  persist?: boolean
  /** Shares the value between all instances, and so between all users. */
  cache?: boolean
  /** How long a kept value lasts. The default is 3600. */
  seconds?: number
  /** Keeps one value for each text that this gives, with `{field}` placeholders. */
  key?: string
}

declare module '../kernel/component.js' {
  interface Component {
    /** Drops these `@Computed` values, or all of them, so that the next read works them out again. */
    forgetComputed(...names: string[]): void
  }
}

type Compute = (...args: unknown[]) => unknown

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined
  return (
    Object.getOwnPropertyDescriptor(object, name) ??
    descriptorOf(Object.getPrototypeOf(object) as object, name)
  )
}

class ComputedAttribute extends Attribute {
  override exposes = false
  override overrides = true
  #compute!: Compute
  /** This request's values, by store key and arguments. */
  readonly #values = new Map<string, unknown>()
  readonly #objectIds = new Map<unknown, number>()
  /** Store work, in the order it was asked for. */
  #work: Promise<unknown> = Promise.resolve()
  #failure?: { error: unknown }
  /** Counts calls of `forget`, so that a value from before one is not kept. */
  #forgotten = 0

  constructor(readonly options: ComputedOptions = {}) {
    super()
    const { seconds, key, persist, cache } = options
    const fail = (problem: string): never => {
      throw new LiVueError('attribute.invalid', `@Computed() ${problem}`)
    }
    if (seconds !== undefined && !(Number.isInteger(seconds) && seconds > 0))
      fail('needs a whole number of seconds above 0.')
    if ((seconds ?? key) !== undefined && !persist && !cache)
      fail('has seconds or a key, but keeps nothing. Add persist: true or cache: true.')
  }

  get #run(): Run {
    return runOf(this.component)
  }

  get #isKept(): boolean {
    return Boolean(this.options.persist || this.options.cache)
  }

  #key(): string {
    const run = this.#run
    const { cache, key = '' } = this.options
    return this.#isKept
      ? storeKey('computed', run.name, this.name, cache ? '' : run.id, fillPlaceholders(run, key))
      : ''
  }

  /** Puts a caching member on the instance, in front of the class's own. */
  install(): void {
    const { get, value } = descriptorOf(this.component, this.name) ?? {}
    this.#compute = (get ?? value) as Compute
    const read = (...args: unknown[]): unknown => this.#read(args)
    Object.defineProperty(this.component, this.name, get ? { get: read } : { value: read })
  }

  /** A getter cannot wait for the store, so its value is fetched before any code reads it. */
  async preload(): Promise<void> {
    if (!this.#isKept || types.isAsyncFunction(this.#compute)) return
    const key = this.#key()
    const stored = fromEntry(this.#run, await storeOf(this.#run.app).get(key))?.value
    const [isPromise, value] = Array.isArray(stored) ? (stored as unknown[]) : []
    if (stored) this.#values.set(key, isPromise ? Promise.resolve(value) : value)
  }

  /** Within a request, an object argument is known by its identity. */
  #describe(argument: unknown): string {
    if (Object(argument) !== argument) return `${typeof argument} ${String(argument)}`
    if (!this.#objectIds.has(argument)) this.#objectIds.set(argument, this.#objectIds.size)
    return String(this.#objectIds.get(argument))
  }

  #read(args: unknown[]): unknown {
    const key = this.#key()
    const slot =
      args.length > 0 ? key + JSON.stringify(args.map((argument) => this.#describe(argument))) : key
    if (this.#values.has(slot)) return this.#values.get(slot)
    const value = this.#isKept ? this.#readKept(key, args) : this.#compute.apply(this.component, args)
    this.#values.set(slot, value)
    if (value instanceof Promise)
      value.catch(() => this.#values.get(slot) === value && this.#values.delete(slot))
    return value
  }

  #readKept(key: string, args: unknown[]): unknown {
    if (types.isAsyncFunction(this.#compute)) return this.#queue(() => this.#fetch(key, args), false)
    if (args.length > 0) {
      throw new LiVueError(
        'computed.arguments',
        `${this.name}() is kept in the store and takes arguments, so it has to wait for the store. Make it async.`,
      )
    }
    const value = this.#compute.call(this.component)
    // Encoded now, in case the caller changes it.
    const toStored = (result: unknown): string =>
      toEntry(this.#run, [value instanceof Promise, result], this.name)
    const entry = value instanceof Promise ? value.then(toStored, () => undefined) : toStored(value)
    void this.#queue(async () => this.#keep(key, await entry))
    return value
  }

  async #keep(key: string, entry: string | undefined): Promise<void> {
    if (entry) await storeOf(this.#run.app).set(key, entry, this.options.seconds ?? 3600)
  }

  async #fetch(base: string, args: unknown[]): Promise<unknown> {
    const run = this.#run
    const store = storeOf(run.app)
    let key = base
    if (args.length > 0) {
      // The values for all arguments hang on one token, so that deleting it forgets them all.
      const tokenKey = storeKey('computed', base)
      await store.add(tokenKey, randomUUID(), this.options.seconds ?? 3600)
      key = storeKey(
        'computed',
        base,
        await store.get(tokenKey),
        toEntry(run, args, `${this.name}()'s arguments`),
      )
    }
    const stored = fromEntry(run, await store.get(key))?.value
    if (Array.isArray(stored)) return stored[1]
    const forgotten = this.#forgotten
    const value = await this.#compute.apply(this.component, args)
    if (forgotten === this.#forgotten) await this.#keep(key, toEntry(run, [true, value], this.name))
    return value
  }

  /** A read waits for the writes before it, and its failure is its caller's. A write's fails the request. */
  #queue(step: () => Promise<unknown>, isWrite = true): Promise<unknown> {
    const result = this.#work.then(step)
    if (!isWrite) return result
    return (this.#work = result.catch((error: unknown) => (this.#failure ??= { error })))
  }

  forget(): void {
    this.#values.clear()
    this.#forgotten++
    if (!this.#isKept) return
    const [key, store] = [this.#key(), storeOf(this.#run.app)]
    void this.#queue(() => Promise.all([store.delete(key), store.delete(storeKey('computed', key))]))
  }

  async dehydrate(): Promise<void> {
    await this.#work
    if (this.#failure) throw this.#failure.error
  }
}

/**
 * Works out a getter or a method once per request. The value stays on the server.
 * @example @Computed({ persist: true, seconds: 60 }) async rates() { return fetchRates() }
 */
export const Computed = defineAttribute(ComputedAttribute, 'getter', 'method')

const computedOf = (run: Run): ComputedAttribute[] =>
  run.attributes.filter((attribute) => attribute instanceof ComputedAttribute)

extendComponent({
  forgetComputed(...names) {
    const all = computedOf(runOf(this))
    for (const name of names) {
      if (all.some((attribute) => attribute.name === name)) continue
      const known = all.map((attribute) => attribute.name).join(', ') || 'none'
      throw new LiVueError(
        'computed.unknown',
        `"${name}" is not @Computed, so it cannot be forgotten. These are: ${known}.`,
      )
    }
    for (const attribute of all) if (names.length === 0 || names.includes(attribute.name)) attribute.forget()
  },
})

export function computed(app: App): void {
  app.hooks.on('run:created', (run) => computedOf(run).forEach((attribute) => attribute.install()))
  app.hooks.on('run:filled', ({ run }) =>
    Promise.all(computedOf(run).map((attribute) => attribute.preload())),
  )
}
