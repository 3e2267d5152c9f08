import { isRecord, isSame, own, toPlain } from '../../../core/src/shared/values.js'
import type { JsonObject, Reply, UpdateRequest } from '../../../core/src/shared/wire.js'
import type { WireStore } from '../../../core/src/shared/wire/stores.js'
import '../../../core/src/shared/wire/stores.js'
import { LiVueError, ValidationError, describe } from '../errors.js'
import type { App } from '../kernel/app.js'
import { Attribute } from '../kernel/attribute.js'
import { extendComponent, runOf } from '../kernel/component.js'
import { defineAttribute } from '../kernel/decorator.js'
import type { Exchange } from '../kernel/exchange.js'
import type { Context } from '../kernel/options.js'
import { Shape, Unconvertible } from '../kernel/state/convert.js'
import { checkUntrusted } from '../kernel/state/diffs.js'
import { isPlainObject } from '../kernel/state/types.js'

type Content = Record<string, unknown>

declare module '../kernel/app.js' {
  interface LiVueServer {
    /**
     * Declares a global Pinia store for every page. Each page starts from its own copy of `state`.
     * @example livue.createStore('shop', (context) => ({ currency: context.user.currency }))
     */
    createStore(name: string, state: Content | ((context: Context) => Content)): void
  }
}
declare module '../kernel/component.js' {
  interface Component {
    /** This page's copy of a store from `createStore`. Changes go back to the browser. Its values are user input. */
    useStore<State extends object = Content>(name: string): State
  }
}

export interface PiniaStoreOptions {
  /** The default is the field's name. */
  name?: string
  /** A global store is shared by all the components of a page. The default is `component`. */
  scope?: 'component' | 'global'
}

class PiniaStoreAttribute extends Attribute {
  constructor(readonly options: PiniaStoreOptions = {}) {
    super()
    if (typeof options !== 'object' || !/^(component|global)$/.test(options.scope ?? 'global'))
      throw new LiVueError(
        'attribute.invalid',
        "@PiniaStore() takes options, whose scope is 'component' or 'global'.",
      )
  }

  dehydrate(): void {
    const { memo, definition } = runOf(this.component)
    const field = definition.fields.get(this.name)
    if (field?.isGuarded || field?.isReadOnly || !isPlainObject(this.getValue())) {
      const message = `@PiniaStore() needs "${this.name}" to be a plain object that the browser may write, such as { items: [] }.`
      throw new LiVueError('stores.invalid', message)
    }
    const { name = this.name, scope = 'component' } = this.options
    memo.stores = [
      ...(memo.stores ?? []).filter((other) => other.field !== this.name),
      { name, scope, field: this.name },
    ]
  }
}

/**
 * Makes a field state that the browser also has as a Pinia store.
 * @example @PiniaStore() basket = { items: 0 }
 */
export const PiniaStore = defineAttribute(PiniaStoreAttribute, 'property')

const factories = new WeakMap<App, Map<string, (context: Context) => unknown>>()

/** One request's copies of the application's stores. Nothing of them outlives it. */
class RequestStores {
  /** As the browser sent them, with what earlier updates of the batch have changed. */
  readonly #plain = new Map<string, JsonObject>()
  readonly #open = new Map<string, { content: Content; before: JsonObject }>()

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

  open({ app, context }: Exchange, name: string): Content {
    const opened = this.#open.get(name)
    if (opened) return opened.content
    const factory = factories.get(app)?.get(name)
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
    const content = app.types.decode(app.types.encode(first, name)) as Content
    for (const key of Object.keys(content)) {
      const sent = own(this.#plain.get(name), key)
      try {
        if (sent !== undefined)
          content[key] = new Shape(app.types, [content[key]]).convert(structuredClone(sent), `${name}.${key}`)
      } catch (error) {
        throw error instanceof Unconvertible ? new ValidationError({ [error.path]: error.message }) : error
      }
    }
    this.#open.set(name, { content, before: toPlain(content) as JsonObject })
    return content
  }

  /** What the update that has just ended changed. */
  takeWrites(): Reply['storeWrites'] {
    let writes: Reply['storeWrites']
    for (const [name, { content, before }] of this.#open) {
      const plain = { ...this.#plain.get(name) }
      for (const [key, value] of Object.entries(toPlain(content) as JsonObject)) {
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

const requestStores = (): RequestStores => new RequestStores()

extendComponent({
  useStore<State>(name: string) {
    const { exchange } = runOf(this)
    return exchange.local(requestStores).open(exchange, name) as State
  },
})

export function stores(app: App): void {
  const declared = new Map<string, (context: Context) => unknown>()
  factories.set(app, declared)
  app.api.createStore = (name, state) => {
    if (declared.has(name))
      throw new LiVueError(
        'stores.duplicate',
        `There is already a store "${name}". Give this one another name.`,
      )
    declared.set(name, typeof state === 'function' ? state : () => state)
  }

  app.hooks.on('page:rendered', ({ exchange, roots }) => {
    if (declared.size === 0 || roots.length === 0) return
    const entries = [...declared.keys()].map((name): WireStore => {
      const state = app.types.encode(exchange.local(requestStores).open(exchange, name), name) as JsonObject
      return { name, scope: 'global', state }
    })
    // With every root, as the first to be rendered need not be the first to start.
    for (const { run } of roots) run.effects.stores = entries
  })

  app.steps.update.wrap(async ({ run: { exchange }, request }, next) => {
    if (declared.size === 0) return next()
    const copies = exchange.local(requestStores)
    copies.receive(exchange, request)
    try {
      return { ...(await next()), storeWrites: copies.takeWrites() }
    } finally {
      copies.close()
    }
  })
}
