import { LRUCache } from 'lru-cache'
import { LiVueError } from '../../errors.js'
import type { Store } from './store.js'

/** What an entry costs beside its characters: string headers, its record and its slots in the cache. */
const ENTRY_OVERHEAD = 200

interface Entry {
  text: string
  writtenAt: number
  expiresAt: number
}

/** The entries of one kind. Each kind has its own room, so that a flood of requests evicts no session. */
class Shelf {
  completeSince: number
  readonly entries: LRUCache<string, Entry>

  constructor(maxSize: number, createdAt: number) {
    this.completeSince = createdAt
    this.entries = new LRUCache({
      maxSize,
      dispose: (entry, _, reason) => {
        if (reason === 'evict') this.completeSince = Math.max(this.completeSince, entry.writtenAt + 1)
      },
    })
  }

  read(key: string): string | undefined {
    const entry = this.entries.get(key)
    if (!entry || entry.expiresAt > Date.now()) return entry?.text
    this.entries.delete(key)
    return undefined
  }

  write(key: string, text: string, ttlSeconds: number): void {
    // Two bytes a character is what V8 needs once a text has any beyond Latin-1.
    const size = 2 * (key.length + text.length) + ENTRY_OVERHEAD
    if (size > this.entries.maxSize) {
      const message = `An entry of ${size} bytes does not fit in the store. Keep less, or pass a larger memoryStore({ maxSize }).`
      throw new LiVueError('store.too-large', message)
    }
    const writtenAt = Date.now()
    this.entries.set(key, { text, writtenAt, expiresAt: writtenAt + ttlSeconds * 1000 }, { size })
  }
}

/** A store for one process. Each kind of entry gets at most `maxSize` bytes, and loses the least recently used. */
export function memoryStore({ maxSize = 32 * 1024 * 1024 }: { maxSize?: number } = {}): Store {
  const createdAt = Date.now()
  const shelves = new Map<string, Shelf>()
  const shelfFor = (key: string): Shelf => {
    const kind = key.slice(0, key.indexOf(':') + 1)
    let shelf = shelves.get(kind)
    if (!shelf) shelves.set(kind, (shelf = new Shelf(maxSize, createdAt)))
    return shelf
  }
  return {
    get: async (key) => shelfFor(key).read(key),
    set: async (key, text, ttlSeconds) => shelfFor(key).write(key, text, ttlSeconds),
    async add(key, text, ttlSeconds) {
      const shelf = shelfFor(key)
      if (shelf.read(key) !== undefined) return false
      shelf.write(key, text, ttlSeconds)
      return true
    },
    delete: async (key) => void shelfFor(key).entries.delete(key),
    completeSince: async (kind) => shelfFor(`${kind}:`).completeSince,
    close: async () => shelves.clear(),
  }
}
