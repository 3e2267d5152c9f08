import type { Cleanup } from '../../../../protocol/src/hooks.js'
import type { App } from '../../kernel/app.js'
import { limitError, type Limits } from '../../kernel/limits.js'
import { trackStream } from '../shutdown.js'
import type { PresenceMember } from './attributes.js'
import { Audience } from './audience.js'
import { Connection } from './connection.js'
import type { Subscription } from './grants.js'
import { liveStoreOf, parseAnnouncement, readVersion, type LiveStore } from './live-store.js'
import { RENEW_MS, Roster } from './presence.js'

/** Published on each tick, to learn whether it still delivers. It names no topic. */
const PROBE = 'probe'
/** After this many ticks with nothing heard, the subscription counts as lost. */
const MAX_SILENT_TICKS = 3
/** A viewer who reloads, or closes the tab that held the stream, is back within this time and never leaves the list. */
const DEPARTURE_MS = 500
const RETRY_AFTER_SECONDS = 5

/** A process's open streams, and its one subscription to the store, which it holds while it has any. */
export class Hub {
  readonly limits: Limits
  readonly #store: LiveStore
  readonly #connections = new Set<Connection>()
  readonly #countByClient = new Map<string, number>()
  readonly #audiences = new Map<string, Audience>()
  readonly #departures = new Set<() => Promise<void>>()
  #subscribed?: Promise<Cleanup>
  #timers: NodeJS.Timeout[] = []
  #silentTicks = 0
  #isClosing = false

  constructor(readonly app: App) {
    this.limits = app.limits
    this.#store = liveStoreOf(app)
    // These streams never end by themselves, and their browsers can move to another process at once.
    app.hooks.on('closing', () => {
      this.#isClosing = true
      this.#endAll()
      trackStream(app, { done: this.finishDepartures(), abort() {} })
    })
  }

  /** Subscribes before it reads the versions, so that each broadcast is in one or the other. */
  async open(subscriptions: Subscription[], client: string | undefined): Promise<Connection> {
    this.#checkRoom(client)
    const connection = new Connection(this, subscriptions, client)
    this.#connections.add(connection)
    this.#count(client, 1)
    try {
      await Promise.all([(this.#subscribed ??= this.#subscribe()), ...this.#join(connection)])
      const versions = subscriptions.map(
        async ({ key, topicId }) => [key, await readVersion(this.#store, topicId)] as const,
      )
      connection.begin(Object.fromEntries(await Promise.all(versions)))
    } catch (error) {
      connection.end()
      throw error
    }
    if (this.#isClosing) connection.end()
    return connection
  }

  #checkRoom(client: string | undefined): void {
    const { liveConnections, liveClientConnections } = this.limits
    const details = { retryAfter: RETRY_AFTER_SECONDS }
    if (this.#connections.size >= liveConnections)
      throw limitError('liveConnections', liveConnections, details)
    if (client !== undefined && (this.#countByClient.get(client) ?? 0) >= liveClientConnections)
      throw limitError('liveClientConnections', liveClientConnections, details)
  }

  #count(client: string | undefined, change: number): void {
    if (client === undefined) return
    const count = (this.#countByClient.get(client) ?? 0) + change
    if (count > 0) this.#countByClient.set(client, count)
    else this.#countByClient.delete(client)
  }

  /** Returns the writes that list the connection's viewer as present. */
  #join(connection: Connection): Promise<void>[] {
    return connection.subscriptions.flatMap((subscription) => {
      const { topicId, isPresence, member } = subscription
      const audience = this.#audiences.get(topicId) ?? new Audience(this.#store, topicId)
      this.#audiences.set(topicId, audience)
      audience.subscribers.set(subscription, connection)
      if (isPresence) audience.roster ??= new Roster(this.#store, topicId)
      return (member && audience.roster?.join(member)) ?? []
    })
  }

  release(connection: Connection): void {
    this.#connections.delete(connection)
    this.#count(connection.client, -1)
    for (const subscription of connection.subscriptions) {
      const { topicId, member } = subscription
      const audience = this.#audiences.get(topicId)
      audience?.subscribers.delete(subscription)
      if (audience?.subscribers.size === 0) this.#audiences.delete(topicId)
      if (member && audience?.roster) this.#planDeparture(audience.roster, member)
    }
    if (this.#connections.size === 0) this.#unsubscribe()
  }

  #planDeparture(roster: Roster, member: PresenceMember): void {
    const depart = async (): Promise<void> => {
      // If the write fails, the lease ends the listing.
      if (this.#departures.delete(depart)) await roster.leave(member).catch(() => {})
    }
    this.#departures.add(depart)
    setTimeout(() => void depart(), DEPARTURE_MS).unref()
  }

  /** Takes those who have left off their lists, without waiting to see whether they come back. */
  async finishDepartures(): Promise<void> {
    await Promise.all([...this.#departures].map((depart) => depart()))
  }

  #subscribe(): Promise<Cleanup> {
    const { grantSeconds } = this.limits
    this.#silentTicks = 0
    this.#timers = [
      setInterval(() => this.#tickConnections(), Math.min(RENEW_MS, (grantSeconds * 1000) / 10)).unref(),
      setInterval(() => this.#tickStore(), RENEW_MS).unref(),
    ]
    const subscribed = this.#store.subscribe(
      (text) => this.#hear(text),
      // Broadcasts may have been missed. Browsers connect again, and compare versions.
      () => this.#subscribed === subscribed && this.#endAll(),
    )
    return subscribed
  }

  #unsubscribe(): void {
    for (const timer of this.#timers) clearInterval(timer)
    // Whoever was waiting for a subscription that failed has reported it.
    this.#subscribed?.then((unsubscribe) => unsubscribe()).catch(() => {})
    this.#subscribed = undefined
  }

  #hear(text: string): void {
    this.#silentTicks = 0
    const announcement = parseAnnouncement(text)
    this.#audiences.get(announcement.topicId)?.hear(announcement)
  }

  #endAll(): void {
    for (const connection of this.#connections) connection.end()
  }

  #tickConnections(): void {
    const now = Date.now()
    for (const connection of this.#connections) connection.tick(now)
  }

  /** A failure here is not reported: the next tick tries again, and a store that stays down ends the streams. */
  #tickStore(): void {
    if (++this.#silentTicks > MAX_SILENT_TICKS) return this.#endAll()
    this.#store.publish(PROBE).catch(() => {})
    for (const { roster } of this.#audiences.values()) roster?.renew().catch(() => {})
  }
}

const createHub = (app: App): Hub => new Hub(app)

export const hubOf = (app: App): Hub => app.local(createHub)
