import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { memoryStore } from './memory.js'
import { redisStore } from './redis.js'
import type { Store } from './store.js'

export type { Store }

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /**
     * Where sessions, persisted computed values and request ids are kept. The default is bounded
     * memory, which suits one process. Give several the same `redis://` or `rediss://` address.
     */
    store?: string | Store
  }
}

function openStore({ options: { store: option } }: App): Store {
  if (!option) return memoryStore()
  if (typeof option === 'string') {
    if (/^rediss?:\/\//.test(option) && URL.canParse(option)) return redisStore(option)
  } else if ((['get', 'set', 'add', 'delete'] as const).every((name) => typeof option[name] === 'function')) {
    return option
  }
  // The value is not shown, as it may hold a password.
  throw new LiVueError(
    'options.store',
    'The store option must be an address such as redis://localhost:6379, or an object with get, set, add and delete.',
  )
}

export const storeOf = (app: App): Store => app.local(openStore)

/** Checks the option at start-up. */
export function store(app: App): void {
  storeOf(app)
}
