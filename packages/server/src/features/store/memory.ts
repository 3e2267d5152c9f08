import { EventEmitter } from 'node:events'
import { LRUCache } from 'lru-cache'
import { LiVueError } from '../../errors.js'
import { FairEviction } from './eviction.js'
import type { Store } from './store.js'

/** What an entry costs beside its characters: string headers, its record and its bookkeeping in the cache. */
const ENTRY_OVERHEAD = 200
const SWEEP_MS = 30_000

interface Entry {
  text: string
  writtenAt: number
  expiresAt: number
}

/** The entries of one kind. Each kind has its own size limit, so that a flood of request ids evicts no session. */
export class Partition {
  completeSince: number
  readonly entries: LRUCache<string, Entry>
  #sweeper?: NodeJS.Timeout

  /** Without `fairness`, the least recently used entry is evicted. */
  constructor(
    maxSize: number,
    createdAt: number,
    readonly fairness?: FairEviction,
  ) {
    this.completeSince = createdAt
    this.entries = new LRUCache({
      maxSize,
      dispose: (entry, key, reason) => {
        if (reason === 'evict') this.#noteLoss(entry)
        if (reason !== 'set') fairness?.forget(key)
      },
    })
  }

  read(key: string): string | undefined {
    const entry = this.entries.get(key)
    if (!entry) return undefined
    if (entry.expiresAt <= Date.now()) return void this.entries.delete(key)
    this.fairness?.noteUse(key)
    return entry.text
  }

  write(key: string, text: string, ttlSeconds: number): void {
    // V8 uses two bytes a character for any string that has a character beyond Latin-1.
    const size = 2 * (key.length + text.length) + ENTRY_OVERHEAD
    if (size > this.entries.maxSize) {
      const message = `An entry of ${size} bytes does not fit in the store. Keep less, or pass a larger memoryStore({ maxSize }).`
      throw new LiVueError('store.too-large', message)
    }
    if (this.fairness) this.#makeRoom(this.fairness, key, size)
    const writtenAt = Date.now()
    this.entries.set(key, { text, writtenAt, expiresAt: writtenAt + ttlSeconds * 1000 }, { size })
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_MS).unref()
  }

  #makeRoom(fairness: FairEviction, key: string, size: number): void {
    const { entries } = this
    fairness.noteUse(key, size)
    const growth = size - (entries.info(key)?.size ?? 0)
    while (entries.calculatedSize + growth > entries.maxSize) {
      const victim = fairness.choose(key) as string
      this.#noteLoss(entries.peek(victim) as Entry)
      entries.delete(victim)
    }
  }

  #noteLoss({ writtenAt }: Entry): void {
    this.completeSince = Math.max(this.completeSince, writtenAt + 1)
  }

  /** Most entries, such as stored replies, are never read again, so reading cannot be relied on to free them. */
  #sweep(): void {
    const now = Date.now()
    for (const [key, { expiresAt }] of Array.from(this.entries))
      if (expiresAt <= now) this.entries.delete(key)
    if (this.entries.size === 0) this.stopSweeping()
  }

  stopSweeping(): void {
    clearInterval(this.#sweeper)
    this.#sweeper = undefined
  }
}

/** A store for one process. Each kind of entry gets at most `maxSize` bytes, beyond which entries of that kind are evicted. */
export function memoryStore({ maxSize = 32 * 1024 * 1024 }: { maxSize?: number } = {}): Store {
  const createdAt = Date.now()
  const partitions = new Map<string, Partition>()
  const partitionFor = (key: string): Partition => {
    const kind = key.slice(0, key.indexOf(':') + 1)
    let partition = partitions.get(kind)
    if (!partition) {
      // Anyone can make sessions, and each is worth keeping. Of other kinds, the newest entries matter most.
      const fairness = kind.startsWith('session') ? new FairEviction() : undefined
      partitions.set(kind, (partition = new Partition(maxSize, createdAt, fairness)))
    }
    return partition
  }
  const channel = new EventEmitter().setMaxListeners(0)
  const fieldsOf = (key: string): Record<string, string> =>
    JSON.parse(partitionFor(key).read(key) ?? '{}') as Record<string, string>
  return {
    get: async (key) => partitionFor(key).read(key),
    set: async (key, text, ttlSeconds) => partitionFor(key).write(key, text, ttlSeconds),
    async add(key, text, ttlSeconds) {
      const partition = partitionFor(key)
      if (partition.read(key) !== undefined) return false
      partition.write(key, text, ttlSeconds)
      return true
    },
    async increment(key, amount, ttlSeconds) {
      const partition = partitionFor(key)
      const sum = Number(partition.read(key) ?? 0) + amount
      partition.write(key, String(sum), ttlSeconds)
      return sum
    },
    delete: async (key) => void partitionFor(key).entries.delete(key),
    publish: async (text) => void channel.emit('message', text),
    async subscribe(onMessage) {
      channel.on('message', onMessage)
      return () => void channel.off('message', onMessage)
    },
    async swap(key, text, ttlSeconds) {
      const partition = partitionFor(key)
      const replaced = partition.read(key)
      partition.write(key, text, ttlSeconds)
      return replaced
    },
    setField: async (key, field, text, ttlSeconds) =>
      partitionFor(key).write(key, JSON.stringify({ ...fieldsOf(key), [field]: text }), ttlSeconds),
    async deleteField(key, field) {
      const partition = partitionFor(key)
      const { [field]: _deleted, ...rest } = fieldsOf(key)
      const expiresAt = partition.entries.peek(key)?.expiresAt ?? 0
      if (Object.keys(rest).length === 0) partition.entries.delete(key)
      else partition.write(key, JSON.stringify(rest), (expiresAt - Date.now()) / 1000)
    },
    getFields: async (key) => fieldsOf(key),
    completeSince: async (kind) => partitionFor(`${kind}:`).completeSince,
    async close() {
      for (const partition of partitions.values()) partition.stopSweeping()
      partitions.clear()
    },
  }
}
