import { toPlain } from '../../../../protocol/src/values.js'
import type { JsonObject, Reply } from '../../../../protocol/src/wire.js'
import type { WireStore } from '../../../../protocol/src/wire/pinia.js'
import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { extendComponent } from '../../kernel/component.js'
import type { Context } from '../../kernel/context.js'
import type { Rendered } from '../../kernel/render.js'
import { runOf, type Run } from '../../kernel/run.js'
import type { Update } from '../../kernel/update.js'
import { factories, requestCopies, type PiniaState } from './request-copies.js'
import { usesPinia } from './usage.js'

declare module '../../kernel/app.js' {
  interface LiVueServer {
    /**
     * Declares a global Pinia store for every page. Each page starts from its own copy of `state`.
     * @example livue.createStore('shop', (context) => ({ currency: context.user.currency }))
     */
    createStore(name: string, state: PiniaState | ((context: Context) => PiniaState)): void
  }
}
declare module '../../kernel/component.js' {
  interface Component {
    /** This page's copy of a store from `createStore`. Changes go back to the browser. Its values are user input. */
    useStore<State extends object = PiniaState>(name: string): State
  }
}

extendComponent({
  useStore<State>(name: string) {
    const { exchange } = runOf(this)
    return exchange.local(requestCopies).open(exchange, name) as State
  },
})

const topOf = (run: Run): Run => (run.parent ? topOf(run.parent) : run)

/** Global Pinia stores are sent with the page, so that a component can use one that a later component declares. */
function globalPiniaStoresIn({ run, children }: Rendered): WireStore[] {
  const own = (run.memo.stores ?? [])
    .filter(({ scope }) => scope === 'global')
    .map((store) => ({ ...store, state: toPlain(run.get(store.field ?? '')) as JsonObject }))
  return [...own, ...[...children.values()].flatMap(globalPiniaStoresIn)]
}

export function piniaStores(app: App): void {
  const declared = app.local(factories)
  app.api.createStore = (name, state) => {
    if (declared.has(name))
      throw new LiVueError(
        'stores.duplicate',
        `There is already a store "${name}". Give this one another name.`,
      )
    declared.set(name, typeof state === 'function' ? state : () => state)
  }

  /** What `stores` is in the first HTML. */
  const printablePiniaStores = (run: Run): JsonObject =>
    Object.fromEntries([
      ...[...declared.keys()].map((name) => [name, toPlain(run.component.useStore(name))] as const),
      ...(run.memo.stores ?? []).map(({ name, field = '' }) => [name, toPlain(run.get(field))] as const),
    ])

  app.hooks.on('run:rendered', (rendered) => {
    if (!usesPinia(rendered)) return
    const { run } = rendered
    topOf(run).effects.usesStores = true
    if (!run.exchange.isUpdate) run.printable.stores = printablePiniaStores(run)
  })

  app.hooks.on('page:data', ({ page: { exchange, roots }, data }) => {
    if (declared.size === 0 && !roots.some(({ run }) => run.effects.usesStores)) return
    data.config.stores = [...declared.keys()].map((name): WireStore => {
      const state = app.types.encode(exchange.local(requestCopies).open(exchange, name), name) as JsonObject
      return { name, scope: 'global', state }
    })
    data.config.stores.push(...roots.flatMap(globalPiniaStoresIn))
  })

  app.steps.update.wrap((update, next) => (declared.size > 0 ? withPiniaStores(update, next) : next()))
}

async function withPiniaStores({ run, request }: Update, next: () => Promise<Reply>): Promise<Reply> {
  const { exchange, errors, definition } = run
  // Clears conversion errors of Pinia stores, which no validation would clear. `open` adds one again if it still
  // applies.
  for (const path of Object.keys(errors)) {
    const [name = ''] = path.split('.')
    if (run.app.local(factories).has(name) && !definition.fields.has(name)) delete errors[path]
  }
  const copies = exchange.local(requestCopies)
  copies.receive(exchange, request)
  try {
    const reply = await next()
    const storeWrites = copies.takeWrites()
    return storeWrites ? { ...reply, storeWrites, usesStores: true } : reply
  } finally {
    copies.close()
  }
}
