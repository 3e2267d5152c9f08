import type { StoreGeneric } from 'pinia'
import { LiVueError } from '../../kernel/errors.js'
import type { Runtime } from '../../kernel/types.js'
import '../../../../protocol/src/wire/pinia.js'
import type { StoreDefinition } from './scoped-stores.js'

declare module '../../kernel/helper.js' {
  interface LivueHelper {
    /**
     * Makes a Pinia store that lives in the browser only, or gives the one that has this name.
     * @example const draft = store('draft', { text: '' }, { scope: 'global' })
     */
    store(
      name: string,
      definition?: StoreDefinition,
      options?: { scope?: 'component' | 'global' },
    ): StoreGeneric
    /** This component's store of that name, or else the global one. */
    useStore(name: string): StoreGeneric
    useGlobalStore(name: string): StoreGeneric
    /** Every store that `useStore` can give, by name. */
    readonly stores: Record<string, StoreGeneric>
  }
}
declare module '../../kernel/api.js' {
  interface LiVueApi {
    /** The standalone script loads Pinia when a component uses a store. This is for a page's own script. */
    loadStores(): Promise<void>
  }
}

function notLoaded(): never {
  throw new LiVueError('stores.not-loaded', 'No component uses a store. First await LiVue.loadStores().')
}

/** Loads Pinia before the first component that the server says needs it. */
export function piniaStores(runtime: Runtime): void {
  const load = (runtime.api.loadStores = () =>
    import('./install.js').then(({ installStores }) => installStores(runtime)))
  const tryToLoad = (): Promise<void> => load().catch((error: unknown) => runtime.report(error))

  runtime.hooks.on('helper:created', ({ helper }) => {
    helper.store = helper.useStore = helper.useGlobalStore = notLoaded
  })
  runtime.hooks.on('scan:starting', () => runtime.config.stores && tryToLoad())
  runtime.steps.apply.wrap(({ reply }, next) => (reply.usesStores ? tryToLoad().then(next) : next()))
}
