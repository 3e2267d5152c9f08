import type { PresenceMember } from './attributes.js'
import { announce, randomId, type LiveStore } from './live-store.js'

/** A process's list lapses unless it is written again. With `RENEW_MS`, this drops a dead one's users in 25 seconds. */
const LEASE_MS = 20_000
export const RENEW_MS = 5000

interface Arrival {
  member: PresenceMember
  since: number
}

/** One process's viewers of one topic: a field of the topic's entry in the store. */
interface ProcessList {
  until: number
  arrivals: Arrival[]
}

const listsKeyOf = (topicId: string): string => `presence:${topicId}`

async function readLists(store: LiveStore, topicId: string): Promise<[processId: string, ProcessList][]> {
  const fields = await store.getFields(listsKeyOf(topicId))
  return Object.entries(fields).map(([processId, text]) => [processId, JSON.parse(text) as ProcessList])
}

/** One entry for each id, at the place of its first arrival and with its latest description. */
export function distinctMembers(members: PresenceMember[]): PresenceMember[] {
  return [...new Map(members.map((member) => [String(member.id), member])).values()]
}

/** Everyone who has the topic on show, in any process, in the order they arrived. */
export async function readMembers(store: LiveStore, topicId: string): Promise<PresenceMember[]> {
  const lists = await readLists(store, topicId)
  const arrivals = lists.flatMap(([, list]) => (list.until > Date.now() ? list.arrivals : []))
  return distinctMembers(arrivals.sort((a, b) => a.since - b.since).map(({ member }) => member))
}

/** Keeps this process's viewers of one topic in the store. One write covers them all, however many they are. */
export class Roster {
  /** By the member's JSON, with the number of streams that list it. */
  readonly #arrivals = new Map<string, { arrival: Arrival; streams: number }>()
  /** The list differs from what viewers were last told of. */
  #hasNews = false
  #writing: Promise<unknown> = Promise.resolve()
  #nextWrite?: Promise<void>

  constructor(
    readonly store: LiveStore,
    readonly topicId: string,
    /** Tells this list from those of other processes, and from an earlier one whose deletion is under way. */
    readonly listId = randomId(),
  ) {}

  /** Resolves once the store lists the member. */
  join(member: PresenceMember): Promise<void> {
    const text = JSON.stringify(member)
    const entry = this.#arrivals.get(text) ?? { arrival: { member, since: Date.now() }, streams: 0 }
    this.#arrivals.set(text, entry)
    if (entry.streams++ === 0) this.#hasNews = true
    return this.#write()
  }

  async leave(member: PresenceMember): Promise<void> {
    const text = JSON.stringify(member)
    const entry = this.#arrivals.get(text)
    if (!entry || --entry.streams > 0) return
    this.#arrivals.delete(text)
    this.#hasNews = true
    await this.#write()
  }

  /** Renews this process's lease, and removes the lists of processes that have not renewed theirs. */
  async renew(): Promise<void> {
    const lists = await readLists(this.store, this.topicId)
    const lapsed = lists.filter(([, { until }]) => until <= Date.now())
    for (const [listId] of lapsed) await this.store.deleteField(listsKeyOf(this.topicId), listId)
    // Another process removes the list of one that stalls, and the store may lose it.
    const isMissing = this.#arrivals.size > 0 && !lists.some(([listId]) => listId === this.listId)
    if (lapsed.length > 0 || isMissing) this.#hasNews = true
    if (this.#hasNews || this.#arrivals.size > 0) await this.#write()
  }

  /** Writes go one at a time, and the changes made during one share the next. */
  #write(): Promise<void> {
    if (this.#nextWrite) return this.#nextWrite
    const written = this.#writing.then(() => {
      this.#nextWrite = undefined
      return this.#writeNow()
    })
    this.#writing = written.catch(() => (this.#hasNews = true))
    return (this.#nextWrite = written)
  }

  async #writeNow(): Promise<void> {
    const { store, topicId, listId } = this
    const hasNews = this.#hasNews
    this.#hasNews = false
    const arrivals = [...this.#arrivals.values()].map(({ arrival }) => arrival)
    const list: ProcessList = { until: Date.now() + LEASE_MS, arrivals }
    // The entry outlives the lease, so that a process whose viewers only watch still finds the lapsed list.
    if (arrivals.length > 0)
      await store.setField(listsKeyOf(topicId), listId, JSON.stringify(list), (3 * LEASE_MS) / 1000)
    else await store.deleteField(listsKeyOf(topicId), listId)
    if (hasNews) await announce(store, { topicId, version: randomId() })
  }
}
