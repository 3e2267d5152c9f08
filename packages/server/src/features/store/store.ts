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
   * The time, in milliseconds since 1970, before which entries of this kind may have been lost to
   * a restart or for lack of room. Leave it out if the store never loses any.
   */
  completeSince?(kind: string): Promise<number>
  close?(): Promise<void>
}
