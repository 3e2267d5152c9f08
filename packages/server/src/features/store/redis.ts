import { redisSource, type RedisClient } from './redis-clients.js'
import { RedisConnection } from './redis-connection.js'
import { RedisLosses } from './redis-losses.js'
import type { Store } from './store.js'

const PREFIX = 'livue:'

const milliseconds = (seconds: number): string => String(Math.max(1, Math.ceil(seconds * 1000)))

/** A store that many processes share. It connects on first use. Each command has one key, as a Cluster needs. */
export function redisStore(given: string | RedisClient): Store {
  const source = redisSource(given)
  // A loss is dated by when it is first noticed, so each new link looks at once.
  const connection = new RedisConnection(source, () => void losses.completeSince().catch(() => {}))

  function send(name: string, key: string, ...rest: string[]): Promise<unknown> {
    const fullKey = source.keyPrefix + PREFIX + key
    return connection.use((link) => link.send([name, fullKey, ...rest], fullKey))
  }

  const store: Store = {
    // The application's client may be set to give buffers.
    get: async (key) => ((await send('GET', key)) as string | Buffer | null)?.toString(),
    async set(key, text, ttlSeconds) {
      await send('SET', key, text, 'PX', milliseconds(ttlSeconds))
    },
    add: async (key, text, ttlSeconds) =>
      (await send('SET', key, text, 'PX', milliseconds(ttlSeconds), 'NX')) !== null,
    async increment(key, amount, ttlSeconds) {
      const [sum] = await Promise.all([
        send('INCRBY', key, String(amount)),
        send('PEXPIRE', key, milliseconds(ttlSeconds)),
      ])
      return Number(sum)
    },
    async delete(key) {
      await send('DEL', key)
    },
    completeSince: () => losses.completeSince(),
    close: async () => connection.close(),
  }
  const losses = new RedisLosses(connection, store)
  return store
}
