import { setTimeout as sleep } from 'node:timers/promises'
import { LIVE_INTERVAL_MS, type LiveMessage } from '../../../../protocol/src/wire/live.js'
import { encodeEvent, type Connection } from './connection.js'
import type { Subscription } from './grants.js'
import { randomId, readVersion, type Announcement, type LiveStore } from './live-store.js'
import type { Roster } from './presence.js'

/** The refreshes of a large audience are spread over a millisecond for each viewer, up to this. */
const MAX_SPREAD_MS = 2000

/** This process's subscribers to one topic. */
export class Audience {
  readonly subscribers = new Map<Subscription, Connection>()
  /** Set for the topic of a `@Presence` field. */
  roster?: Roster
  #messages: LiveMessage[] = []
  #hasNews = false
  #isSending = false

  constructor(
    readonly store: LiveStore,
    readonly topicId: string,
  ) {}

  /** The first broadcast goes out at once. Those that follow within the interval share one event. */
  hear({ version, sealed }: Announcement): void {
    if (sealed) this.#messages.push({ id: version, sealed })
    this.#hasNews = true
    if (!this.#isSending) void this.#sendNews()
  }

  async #sendNews(): Promise<void> {
    this.#isSending = true
    while (this.#hasNews) {
      this.#hasNews = false
      const messages = this.#messages.splice(0)
      // Two processes' announcements can overtake each other, so only the store knows the latest version.
      this.#send(await readVersion(this.store, this.topicId).catch(randomId), messages)
      await sleep(LIVE_INTERVAL_MS, undefined, { ref: false })
    }
    this.#isSending = false
  }

  #send(version: string, messages: LiveMessage[]): void {
    const spread = Math.min(this.subscribers.size, MAX_SPREAD_MS)
    for (const [{ key, takesMessages }, connection] of this.subscribers) {
      const own = takesMessages && messages.length > 0 ? { [key]: messages } : undefined
      connection.write(encodeEvent({ versions: { [key]: version }, messages: own, spread }))
    }
  }
}
