interface Group {
  /** Each entry's size by its key, least recently used first. */
  sizes: Map<string, number>
  bytes: number
}

/**
 * Chooses what to evict so that a flood mostly evicts itself. Entries are grouped by the power of two of their
 * size, and by whether they were used again after their first write. The group with the most bytes loses one.
 */
export class FairEviction {
  readonly #groups = new Map<string, Group>()
  readonly #groupOf = new Map<string, Group>()

  /** Without a `size`, the entry has been read. */
  noteUse(key: string, size = this.#groupOf.get(key)?.sizes.get(key) ?? 0): void {
    const name = `${Math.ceil(Math.log2(size))} ${this.#groupOf.has(key)}`
    this.forget(key)
    let group = this.#groups.get(name)
    if (!group) this.#groups.set(name, (group = { sizes: new Map(), bytes: 0 }))
    group.sizes.set(key, size)
    group.bytes += size
    this.#groupOf.set(key, group)
  }

  forget(key: string): void {
    const group = this.#groupOf.get(key)
    if (!group) return
    group.bytes -= group.sizes.get(key) ?? 0
    group.sizes.delete(key)
    this.#groupOf.delete(key)
  }

  /** The next entry to evict, other than `spared`. */
  choose(spared: string): string | undefined {
    for (const { sizes } of [...this.#groups.values()].sort((a, b) => b.bytes - a.bytes))
      for (const key of sizes.keys()) if (key !== spared) return key
    return undefined
  }
}
