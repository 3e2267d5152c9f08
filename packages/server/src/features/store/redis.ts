import { redisSource, type RedisClient } from './redis-clients.js'
import { RedisConnection } from './redis-connection.js'
import { RedisLosses } from './redis-losses.js'
import { RedisSubscribers } from './redis-subscribers.js'
import type { Store } from './store.js'

const PREFIX = 'livue:'

const milliseconds = (seconds: number): string => String(Math.max(1, Math.ceil(seconds * 1000)))

/** A hash comes as a flat list in version 2 of the protocol, and as an object or a map in version 3. */
function toFields(reply: unknown): Record<string, string> {
  const flat: unknown[] = Array.isArray(reply)
    ? reply
    : [...(reply instanceof Map ? reply : Object.entries(reply as object))].flat()
  const fields: Record<string, string> = {}
  for (let index = 0; index < flat.length; index += 2) fields[String(flat[index])] = String(flat[index + 1])
  return fields
}

/** A store that many processes share. It connects on first use. Each command has one key, as a Cluster needs. */
export function redisStore(given: string | RedisClient): Store {
  const source = redisSource(given)
  // A loss is dated by when it is first noticed, so each new link looks at once.
  const connection = new RedisConnection(source, () => void losses.completeSince().catch(() => {}))

  const channel = `${source.channelPrefix}${PREFIX}live`
  const subscribers = new RedisSubscribers(source, channel)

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
    async publish(text) {
      await connection.use((link) => link.send(['PUBLISH', channel, text], channel))
    },
    subscribe: (onMessage, onLost) => subscribers.add(onMessage, onLost),
    async swap(key, text, ttlSeconds) {
      const [replaced] = await Promise.all([
        send('GETSET', key, text),
        send('PEXPIRE', key, milliseconds(ttlSeconds)),
      ])
      return (replaced as string | Buffer | null)?.toString()
    },
    async setField(key, field, text, ttlSeconds) {
      await Promise.all([send('HSET', key, field, text), send('PEXPIRE', key, milliseconds(ttlSeconds))])
    },
    async deleteField(key, field) {
      await send('HDEL', key, field)
    },
    getFields: async (key) => toFields(await send('HGETALL', key)),
    completeSince: () => losses.completeSince(),
    async close() {
      connection.close()
      subscribers.close()
    },
  }
  const losses = new RedisLosses(connection, store)
  return store
}
