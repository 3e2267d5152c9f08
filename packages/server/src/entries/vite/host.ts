import { randomBytes } from 'node:crypto'
import { posix } from 'node:path'
import type { Asset } from '../../../../protocol/src/wire/assets.js'
import type { DevHost } from '../../dev-host.js'
import { addScript } from '../../features/development/scripts.js'
import { memoryStore } from '../../features/store/memory.js'
import { isRedisAddress } from '../../features/store/redis-clients.js'
import { redisStore } from '../../features/store/redis.js'
import type { Store } from '../../features/store/store.js'
import type { App } from '../../kernel/app.js'
import type { LiVueOptions } from '../../kernel/options.js'
import type { BrowserBuild } from '../../support/browser-build.js'
import type { Source } from '../../view/compile/source.js'
import { CLIENT_ID } from './client.js'
import { RUNTIME_ID, importsModuleId, type Catalogue } from './views/catalogue.js'

/** The state that survives each reload of the application in development. */
export class Host implements DevHost {
  /** The templates that have been shown outside components, by their text. */
  readonly pageSources = new Map<string, Source>()
  readonly #secret = randomBytes(32).toString('base64')
  /** By the `store` option, so that a save loses no session and opens no new connection. */
  readonly #stores = new Map<string, Store>([['', memoryStore()]])

  readonly browserBuild: BrowserBuild

  /** `base` is the path under which Vite serves modules, and `styles` are paths from its root. */
  constructor(
    readonly base: string,
    catalogue: Catalogue,
    styles: string[],
  ) {
    this.browserBuild = {
      styles: styles.map((path) => ({ rel: 'stylesheet', href: posix.join(base, path) })),
      runtime: () => (catalogue.needsRuntime ? [this.#script(RUNTIME_ID)] : undefined),
      imports: (id) => [this.#script(importsModuleId(id))],
    }
  }

  #script(id: string): Asset {
    return { src: posix.join(this.base, id), type: 'module' }
  }

  complete(options: LiVueOptions): LiVueOptions {
    const secret = [options.secret].flat().some(Boolean) ? options.secret : this.#secret
    return { ...options, secret, store: this.#storeFor(options.store || '') }
  }

  #storeFor(option: LiVueOptions['store']): LiVueOptions['store'] {
    if (typeof option !== 'string') return option
    if (isRedisAddress(option) && !this.#stores.has(option)) this.#stores.set(option, redisStore(option))
    return this.#stores.get(option) ?? option
  }

  attach(app: App): void {
    app.hooks.on('page:rendered', ({ templates }) => {
      for (const { source } of templates) this.pageSources.set(source.text, source)
    })
    addScript(app, () => this.#script(CLIENT_ID))
  }
}
