import { randomUUID } from 'node:crypto'
import type { Run } from '../../kernel/run.js'
import { fillPlaceholders, storeKey } from '../../support/store-key.js'
import { storeOf } from '../store/index.js'
import { fromEntry, toEntry } from '../../support/stored-value.js'

export interface ComputedOptions {
  /** Keeps the value between this instance's requests. */
  persist?: boolean
  /** Shares the value between all instances, and so between all users. */
  cache?: boolean
  /** How long a kept value lasts. The default is 3600. */
  seconds?: number
  /** Keeps one value for each text that this gives, with `{field}` placeholders. */
  key?: string
}

/**
 * Records whether the member returned a promise, because it must return one again when the value comes
 * from the store.
 */
type Kept = [isPromise: boolean, value: unknown]

/** The values of one computed member in the store, as one request reads and writes them. */
export class KeptValues {
  /** Writes, in the order they were asked for. Reads wait for them. */
  #writes: Promise<unknown> = Promise.resolve()
  #failure?: { error: unknown }
  /** Counts calls of `forget`, so that a value from before one is not kept. */
  #forgotten = 0

  constructor(
    readonly run: Run,
    readonly member: string,
    readonly options: ComputedOptions,
  ) {}

  /** The store key for the component's present state. */
  get key(): string {
    const { run, member, options } = this
    const owner = options.cache ? '' : run.id
    return storeKey('computed', run.name, member, owner, fillPlaceholders(run, options.key ?? ''))
  }

  get #seconds(): number {
    return this.options.seconds ?? 3600
  }

  async read(key: string): Promise<{ value: unknown } | undefined> {
    await this.#writes
    const kept = fromEntry(this.run, await storeOf(this.run.app).get(key))?.value as Kept | undefined
    return kept && { value: kept[0] ? Promise.resolve(kept[1]) : kept[1] }
  }

  /** Does not wait. A promise that rejects is not kept. */
  write(key: string, value: unknown): void {
    // Encoded now, in case the caller changes it.
    const entry =
      value instanceof Promise
        ? value.then(
            (result) => this.#encode([true, result]),
            () => undefined,
          )
        : this.#encode([false, value])
    const encoded = Promise.resolve(entry)
    // Prevents an unhandled rejection while it waits in the queue for earlier writes.
    encoded.catch(() => {})
    this.#queue(async () => {
      const text = await encoded
      if (text) await storeOf(this.run.app).set(key, text, this.#seconds)
    })
  }

  /** The value for these arguments, from the store or else from `compute`. */
  async fetch(args: unknown[], compute: () => unknown): Promise<unknown> {
    const [forgotten, base] = [this.#forgotten, this.key]
    const key = args.length > 0 ? await this.#keyFor(args) : base
    const kept = await this.read(key)
    if (kept) return kept.value
    const value = await compute()
    // The state may have changed during `compute`, and the value may then belong to another key.
    if (forgotten === this.#forgotten && base === this.key) this.write(key, value)
    return value
  }

  forget(): void {
    const [key, store] = [this.key, storeOf(this.run.app)]
    this.#forgotten++
    this.#queue(() => Promise.all([store.delete(key), store.delete(tokenKeyOf(key))]))
  }

  /** Waits for the writes, and throws if one failed. */
  async settle(): Promise<void> {
    await this.#writes
    if (this.#failure) throw this.#failure.error
  }

  /** The key for each list of arguments includes one shared random token, so deleting the token forgets them all. */
  async #keyFor(args: unknown[]): Promise<string> {
    const [key, store] = [this.key, storeOf(this.run.app)]
    const given = toEntry(this.run, args, `${this.member}()'s arguments`)
    await this.#writes
    await store.add(tokenKeyOf(key), randomUUID(), this.#seconds)
    return storeKey('computed', key, await store.get(tokenKeyOf(key)), given)
  }

  #encode(kept: Kept): string {
    return toEntry(this.run, kept, this.member)
  }

  #queue(write: () => Promise<unknown>): void {
    this.#writes = this.#writes.then(write).catch((error: unknown) => (this.#failure ??= { error }))
  }
}

const tokenKeyOf = (key: string): string => storeKey('computed', key)
