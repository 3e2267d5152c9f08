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
    setTimeout(resolve, TIMEOUT_MS).unref()
    client.on('error', (error) => resolve(onError(error)))
    client.connect().then(resolve, resolve)
  })
  return client
}

function withTimeout(answer: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // One more turn of the event loop, in case this process was the slow one and the answer is waiting.
    const giveUp = (): unknown => setImmediate(() => reject(new Error(`No answer in ${TIMEOUT_MS} ms.`)))
    const timer = setTimeout(giveUp, TIMEOUT_MS)
    answer.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** A store that many processes share. It connects on first use. */
export function redisStore(url: string): Store {
  let connection: Promise<Client> | undefined
  let connectionError: unknown
  let isClosed = false

  async function send(...command: string[]): Promise<unknown> {
    if (isClosed) throw new LiVueError('store.closed', 'The store was closed by livue.close().', 503)
    const client = await (connection ??= connect(url, (error) => (connectionError = error)))
    try {
      const answer = await withTimeout(client.sendCommand(command))
      connectionError = undefined
      return answer
    } catch (error) {
      // The browser sees this message, so the address and the reason stay in the cause.
      const message = "The server's store (Redis) is not available. Try again in a moment."
      throw new LiVueError('store.unavailable', message, 503, { cause: connectionError ?? error })
    }
  }

  const write = (key: string, text: string, ttlSeconds: number, ...flags: string[]): Promise<unknown> =>
    send('SET', PREFIX + key, text, 'PX', String(Math.max(1, Math.ceil(ttlSeconds * 1000))), ...flags)

  return {
    get: async (key) => ((await send('GET', PREFIX + key)) as string | null) ?? undefined,
    set: async (key, text, ttlSeconds) => void (await write(key, text, ttlSeconds)),
    add: async (key, text, ttlSeconds) => (await write(key, text, ttlSeconds, 'NX')) !== null,
    delete: async (key) => void (await send('DEL', PREFIX + key)),
    async completeSince() {
      const uptime = /uptime_in_seconds:(\d+)/.exec(String(await send('INFO', 'server')))?.[1] ?? 0
      // Redis counts whole seconds, so it may have started up to one later.
      return Date.now() - Math.max(0, Number(uptime) - 1) * 1000
    },
    async close() {
      isClosed = true
      const client = await connection?.catch(() => undefined)
      if (client?.isOpen) client.destroy()
    },
  }
}
