import { LiVueError } from '../../errors.js'
import type { App } from '../../kernel/app.js'
import { memoryStore } from './memory.js'
import { isRedisAddress, isRedisClient, type RedisClient } from './redis-clients.js'
import { redisStore } from './redis.js'
import type { Store } from './store.js'

export type { Store }

declare module '../../kernel/options.js' {
  interface LiVueOptions {
    /**
     * Where sessions, persisted computed values and request ids are kept. The default is bounded
     * memory, which suits one process. Give several the same `redis://` or `rediss://` address,
     * or a client, Sentinel or Cluster of node-redis or ioredis.
     */
    store?: string | Store | RedisClient
  }
}

const isStore = (value: unknown): value is Store =>
  ['get', 'set', 'add', 'delete'].every((name) => typeof Reflect.get(Object(value), name) === 'function')

function openStore({ options: { store: option } }: App): Store {
  if (!option) return memoryStore()
  if (isStore(option)) return option
  if (isRedisAddress(option) || isRedisClient(option)) return redisStore(option)
  // The value is not shown, as it may hold a password.
  throw new LiVueError(
    'options.store',
    'The store option must be an address such as redis://localhost:6379, a client, Sentinel or Cluster of node-redis or ioredis (not a pool), or an object with get, set, add and delete.',
  )
}

export const storeOf = (app: App): Store => app.local(openStore)

/** Checks the option at start-up. */
export function store(app: App): void {
  storeOf(app)
}
