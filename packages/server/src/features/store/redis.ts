import { LiVueError } from '../../errors.js'
import type { Store } from './store.js'

const PREFIX = 'livue:'
/** A Redis that stays silent for this long counts as gone. */
const TIMEOUT_MS = 2000
const MAX_RECONNECT_DELAY_MS = 500

/** The part of the client that is used, so that our types do not need the optional package. */
interface Client {
  readonly isOpen: boolean
  sendCommand(command: string[]): Promise<unknown>
  destroy(): void
}

async function loadClient(): Promise<typeof import('@redis/client')> {
  try {
    return await import('@redis/client')
  } catch (cause) {
    const message = 'The Redis store needs its client. Run `npm install @redis/client`.'
    throw new LiVueError('store.client-missing', message, 500, { cause })
  }
}

/** Settles once the first attempt to connect has ended, either way. The client goes on trying. */
async function connect(url: string, onError: (error: unknown) => void): Promise<Client> {
  const client = (await loadClient()).createClient({
    url,
    // A command fails at once while the connection is down, and is never sent late.
    disableOfflineQueue: true,
    socket: {
      connectTimeout: TIMEOUT_MS,
      reconnectStrategy: (attempt) => Math.min(50 * 2 ** attempt, MAX_RECONNECT_DELAY_MS),
    },
  })
  await new Promise<unknown>((resolve) => {
    afterTimeout(() => resolve(undefined))
    client.on('error', (error) => resolve(onError(error)))
    client.connect().then(resolve, resolve)
  })
  return client
}

/** Waits one more turn of the event loop, in case this process was blocked and the answer has already arrived. */
const afterTimeout = (callback: () => void): NodeJS.Timeout =>
  setTimeout(() => setImmediate(callback), TIMEOUT_MS).unref()

/** Destroying a client fails every command that it still holds. */
function destroy(client: Client | undefined): void {
  if (client?.isOpen) client.destroy()
}

/** A store that many processes share. It connects on first use. */
export function redisStore(url: string): Store {
  let connection: Promise<Client> | undefined
  let connectionError: unknown
  let isClosed = false
  let evictions = { count: 0, noticedAt: 0 }
  const reconnect = (): Promise<Client> => (connection = connect(url, (error) => (connectionError = error)))

  async function send(...command: string[]): Promise<unknown> {
    if (isClosed) throw new LiVueError('store.closed', 'The store was closed by livue.close().', 503)
    const client = await (connection ?? reconnect())
    let isWaiting = true
    // TCP can take minutes to notice a dead peer, and commands would pile up meanwhile.
    const timer = afterTimeout(() => {
      if (!isWaiting || !client.isOpen) return
      connectionError = new Error(`Redis gave no answer in ${TIMEOUT_MS} ms.`)
      destroy(client)
      void reconnect()
    })
    try {
      const answer = await client.sendCommand(command)
      connectionError = undefined
      return answer
    } catch (error) {
      // The browser sees this message, so the address and the reason stay in the cause.
      const message = "The server's store (Redis) is not available. Try again in a moment."
      throw new LiVueError('store.unavailable', message, 503, { cause: connectionError ?? error })
    } finally {
      isWaiting = false
      clearTimeout(timer)
    }
  }

  const write = (key: string, text: string, ttlSeconds: number, ...flags: string[]): Promise<unknown> =>
    send('SET', PREFIX + key, text, 'PX', String(Math.max(1, Math.ceil(ttlSeconds * 1000))), ...flags)

  return {
    get: async (key) => ((await send('GET', PREFIX + key)) as string | null) ?? undefined,
    async set(key, text, ttlSeconds) {
      await write(key, text, ttlSeconds)
    },
    add: async (key, text, ttlSeconds) => (await write(key, text, ttlSeconds, 'NX')) !== null,
    async increment(key, amount, ttlSeconds) {
      const [sum] = await Promise.all([
        send('INCRBY', PREFIX + key, String(amount)),
        send('PEXPIRE', PREFIX + key, String(Math.max(1, Math.ceil(ttlSeconds * 1000)))),
      ])
      return Number(sum)
    },
    async delete(key) {
      await send('DEL', PREFIX + key)
    },
    async completeSince() {
      const info = String(await send('INFO'))
      const figure = (name: string): number => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1] ?? 0)
      // Redis says how many keys it has evicted, but not which or when.
      const count = figure('evicted_keys')
      if (count !== evictions.count) evictions = { count, noticedAt: count > 0 ? Date.now() : 0 }
      // It counts whole seconds, so it may have started up to one later.
      const startedAt = Date.now() - Math.max(0, figure('uptime_in_seconds') - 1) * 1000
      return Math.max(startedAt, evictions.noticedAt)
    },
    async close() {
      isClosed = true
      destroy(await connection?.catch(() => undefined))
    },
  }
}
