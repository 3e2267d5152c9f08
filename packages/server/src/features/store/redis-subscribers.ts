import type { RedisSource } from './redis-clients.js'
import type { Link } from './redis-link.js'
import { MAX_CONNECT_MS, unavailable, within } from './redis-connection.js'

/**
 * The subscriptions to one channel, each on a link of its own. A link that breaks is not replaced, because
 * its subscriber has missed messages and must know.
 */
export class RedisSubscribers {
  readonly #links = new Set<Link>()

  constructor(
    readonly source: RedisSource,
    readonly channel: string,
  ) {}

  async add(onMessage: (text: string) => void, onLost: () => void): Promise<() => void> {
    let onBreak: (reason: unknown) => void = () => {}
    const link = await this.source.createLink((reason) => onBreak(reason))
    const end = (): void => {
      onBreak = () => {}
      this.#links.delete(link)
      link.destroy()
    }
    this.#links.add(link)
    const subscribed = new Promise((resolve, reject) => {
      onBreak = reject
      link
        .connect()
        .then(() => link.subscribe(this.channel, onMessage))
        .then(resolve, reject)
    })
    try {
      await within(MAX_CONNECT_MS, subscribed)
    } catch (error) {
      end()
      throw unavailable(error)
    }
    onBreak = () => {
      end()
      onLost()
    }
    return end
  }

  close(): void {
    for (const link of this.#links) link.destroy()
    this.#links.clear()
  }
}
