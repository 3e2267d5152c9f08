/**
 * Where sessions, persisted computed values and request ids are kept. A key begins with its kind
 * and a colon, such as `once:`. Every entry expires, and may be gone sooner.
 */
export interface Store {
  get(key: string): Promise<string | undefined>
  set(key: string, text: string, ttlSeconds: number): Promise<void>
  /** Sets the key only if it is absent, atomically across processes. Gives whether it did. */
  add(key: string, text: string, ttlSeconds: number): Promise<boolean>
  delete(key: string): Promise<void>
  /**
   * Adds a whole number to the one at the key, which is 0 if absent, and returns the sum. It must be atomic
   * across processes. Without it, rate limits and quotas count with `add`, which takes more round trips.
   */
  increment?(key: string, amount: number, ttlSeconds: number): Promise<number>
  /**
   * The time, in milliseconds since 1970, before which entries of this kind may have been lost to
   * a restart or for lack of room. Leave it out if the store never loses any.
   */
  completeSince?(kind: string): Promise<number>
  /** Sends text to every subscriber in every process, this one included. Live updates need this and the next five. */
  publish?(text: string): Promise<void>
  /**
   * Resolves, once messages will arrive, with a function that ends the subscription. If the subscription
   * breaks, it must end and call `onLost`, as messages may have been missed.
   */
  subscribe?(onMessage: (text: string) => void, onLost: () => void): Promise<() => void>
  /** Sets the key and returns the text that it had, atomically across processes. */
  swap?(key: string, text: string, ttlSeconds: number): Promise<string | undefined>
  /** Sets one field of an entry that holds several, and renews the whole entry's lifetime. */
  setField?(key: string, field: string, text: string, ttlSeconds: number): Promise<void>
  deleteField?(key: string, field: string): Promise<void>
  getFields?(key: string): Promise<Record<string, string>>
  close?(): Promise<void>
}
