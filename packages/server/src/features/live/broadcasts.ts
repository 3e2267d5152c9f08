import type { Json } from '../../../../protocol/src/wire.js'
import type { App } from '../../kernel/app.js'
import { limitError } from '../../kernel/limits.js'
import type { Run } from '../../kernel/run.js'
import { announce, liveStoreOf, randomId, type Announcement } from './live-store.js'
import { checkTopic, topicIdOf } from './topics.js'

declare module '../../kernel/app.js' {
  interface AppEvents {
    /** The store has taken a broadcast from this process. `run` is the component that sent it, if one did. */
    'broadcast:sent': { broadcast: Broadcast; run?: Run }
  }
}

/** What is inside a sealed message. */
export interface Message {
  topicId: string
  /** The version that its broadcast gave the topic. */
  id: string
  until: number
  data?: Json
}

export interface Broadcast extends Required<Announcement> {
  topic: string
  message: Message
}

const PURPOSE = 'live-message'
const RETRY_MS = 1000
const MAX_UNSENT_TOPICS = 10_000

/** Checks and seals at once, so that a mistake is thrown where it was made, and later changes to `data` are not sent. */
export function createBroadcast(app: App, where: string, topic: unknown, data: unknown): Broadcast {
  checkTopic(topic, where)
  liveStoreOf(app)
  const { broadcastSize, grantSeconds } = app.limits
  const encoded = data === undefined ? undefined : app.types.encode(data, `The data of ${where}`)
  if (Buffer.byteLength(JSON.stringify(encoded) ?? '') > broadcastSize)
    throw limitError('broadcastSize', broadcastSize, { cause: `The data of ${where} is too large.` })
  const [topicId, version] = [topicIdOf(topic), randomId()]
  const until = Math.min(Date.now() + grantSeconds * 1000, Number.MAX_SAFE_INTEGER)
  const message: Message = { topicId, id: version, until, data: encoded }
  return { topic, topicId, version, message, sealed: app.keys.encrypt(PURPOSE, JSON.stringify(message)) }
}

/** Undefined for a message that is forged or has expired. */
export function openMessage(app: App, sealed: string): Message | undefined {
  const text = app.keys.decrypt(PURPOSE, sealed)
  const message = text === undefined ? undefined : (JSON.parse(text) as Message)
  return message && message.until > Date.now() ? message : undefined
}

/** The topics whose broadcast the store did not take. They are sent again without data, so that views catch up. */
class UnsentTopics {
  readonly #topicIds = new Set<string>()
  #isRetrying = false
  #isClosed = false

  constructor(readonly app: App) {
    app.hooks.on('closed', () => (this.#isClosed = true))
  }

  add(topicId: string): void {
    if (this.#topicIds.size < MAX_UNSENT_TOPICS) this.#topicIds.add(topicId)
    if (!this.#isRetrying) setTimeout(() => void this.#retry(), RETRY_MS).unref()
    this.#isRetrying = true
  }

  async #retry(): Promise<void> {
    for (const topicId of this.#topicIds) {
      if (this.#isClosed) return
      this.#topicIds.delete(topicId)
      try {
        await announce(liveStoreOf(this.app), { topicId, version: randomId() })
      } catch {
        this.#isRetrying = false
        return this.add(topicId)
      }
    }
    this.#isRetrying = false
  }
}

const unsentTopics = (app: App): UnsentTopics => new UnsentTopics(app)

/** Resolves once the store has the broadcast, with the version that the topic had before. */
export async function sendBroadcast(app: App, broadcast: Broadcast, run?: Run): Promise<string | undefined> {
  const replaced = await announce(liveStoreOf(app), broadcast).catch((error: unknown) => {
    app.local(unsentTopics).add(broadcast.topicId)
    throw error
  })
  app.hooks.emit('broadcast:sent', { broadcast, run })
  return replaced
}
