import { types } from 'node:util'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { Attribute } from '../../kernel/attribute.js'
import { checkOptions } from '../../kernel/check-options.js'
import { extendComponent } from '../../kernel/component.js'
import { defineAttribute } from '../../kernel/decorator.js'
import { runOf, type Run } from '../../kernel/run.js'
import { KeptValues, type ComputedOptions } from './kept-values.js'

export type { ComputedOptions }

declare module '../../kernel/component.js' {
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
  #kept?: KeptValues
  /** This request's values, by store key and arguments. */
  readonly #values = new Map<string, unknown>()
  readonly #objectIds = new Map<unknown, number>()
  readonly #preloaded = new Set<string>()

  constructor(readonly options: ComputedOptions = {}) {
    super()
    const { seconds, key, persist, cache } = checkOptions('@Computed()', options, [
      'persist',
      'cache',
      'seconds',
      'key',
    ])
    const fail = (problem: string): never => {
      throw new LiVueError('attribute.invalid', `@Computed() ${problem}`)
    }
    if (seconds !== undefined && !(Number.isInteger(seconds) && seconds > 0))
      fail('needs a whole number of seconds above 0.')
    if ((seconds ?? key) !== undefined && !persist && !cache)
      fail('has seconds or a key, but keeps nothing. Add persist: true or cache: true.')
  }

  /** Defines a caching member on the instance, which shadows the one on the prototype. */
  install(run: Run): void {
    const { get, value } = descriptorOf(this.component, this.name) ?? {}
    this.#compute = (get ?? value) as Compute
    if (this.options.persist || this.options.cache) this.#kept = new KeptValues(run, this.name, this.options)
    const read = (...args: unknown[]): unknown => this.#read(args)
    Object.defineProperty(this.component, this.name, get ? { get: read } : { value: read })
  }

  /** A getter cannot wait for the store, so its value is fetched beforehand, and again when its key may have changed. */
  async preload(): Promise<void> {
    if (!this.#kept || types.isAsyncFunction(this.#compute)) return
    const { key } = this.#kept
    if (this.#preloaded.has(key) || this.#values.has(key)) return
    this.#preloaded.add(key)
    const kept = await this.#kept.read(key)
    if (kept) this.#values.set(key, kept.value)
  }

  hydrate(): Promise<void> {
    return this.preload()
  }

  rendering(): Promise<void> {
    return this.preload()
  }

  dehydrate(): Promise<void> | undefined {
    return this.#kept?.settle()
  }

  forget(): void {
    this.#values.clear()
    this.#kept?.forget()
  }

  /** Within a request, an object argument is known by its identity. */
  #describe(argument: unknown): string {
    if (Object(argument) !== argument) return `${typeof argument} ${String(argument)}`
    if (!this.#objectIds.has(argument)) this.#objectIds.set(argument, this.#objectIds.size)
    return String(this.#objectIds.get(argument))
  }

  #read(args: unknown[]): unknown {
    const described = args.length > 0 ? JSON.stringify(args.map((argument) => this.#describe(argument))) : ''
    const cacheKey = (this.#kept?.key ?? '') + described
    if (this.#values.has(cacheKey)) return this.#values.get(cacheKey)
    const value = this.#evaluate(args)
    this.#values.set(cacheKey, value)
    if (value instanceof Promise)
      value.catch(() => this.#values.get(cacheKey) === value && this.#values.delete(cacheKey))
    return value
  }

  #evaluate(args: unknown[]): unknown {
    const compute = (): unknown => this.#compute.apply(this.component, args)
    if (!this.#kept) return compute()
    if (types.isAsyncFunction(this.#compute)) return this.#kept.fetch(args, compute)
    if (args.length > 0) {
      throw new LiVueError(
        'computed.arguments',
        `${this.name}() is kept in the store and takes arguments, so it has to wait for the store. Make it async.`,
      )
    }
    const value = compute()
    this.#kept.write(this.#kept.key, value)
    return value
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
  app.hooks.on('run:created', (run) => computedOf(run).forEach((attribute) => attribute.install(run)))
  app.hooks.on('run:filled', ({ run }) => {
    const all = computedOf(run)
    return all.length > 0 && Promise.all(all.map((attribute) => attribute.preload()))
  })
}
