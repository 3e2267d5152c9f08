import type { JsonObject } from '../wire.js'

export interface WireStore {
  name: string
  scope: 'component' | 'global'
  /** Initial values. A value that differs from the previous reply's replaces the browser's. */
  state?: JsonObject
  /** The state field that is the store's content. Only our server uses it. */
  field?: string
  /** Laravel's links from the store's keys to state fields. */
  bridge?: Record<string, { prop: string; mode: 'two-way' | 'store-to-state' | 'state-to-store' }>
}

declare module '../wire.js' {
  interface Memo {
    stores?: WireStore[]
  }
  interface PageConfig {
    /** The page's global Pinia stores. Present, if only as an empty list, when the page needs Pinia. */
    stores?: WireStore[]
  }
  interface UpdateRequest {
    /** The present content of the application's Pinia stores. */
    stores?: Record<string, JsonObject>
  }
  interface Reply {
    /** Something in this reply needs Pinia, which the runtime may have to load first. */
    usesStores?: boolean
    /** What this update changed in the application's Pinia stores, by store and key. */
    storeWrites?: Record<string, Record<string, [before: Json, after: Json]>>
  }
}
