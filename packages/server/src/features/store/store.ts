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
  close?(): Promise<void>
}
