/** The endpoint of the event stream. It takes a POST of `LiveRequest`. */
export const LIVE_ENDPOINT = 'live'
/** An idle stream sends a comment this often, so that proxies keep it and browsers notice when it dies. */
export const LIVE_KEEP_ALIVE_MS = 15_000
/** The least time between two events of a topic, and between two live refreshes of a component. */
export const LIVE_INTERVAL_MS = 100

/** A permit to hear one topic. */
export interface Grant {
  /** Names the subscription. It is a keyed hash, so it does not show the topic. */
  key: string
  /** Encrypted, and bound to the identity. */
  token: string
  /** When it expires, by the server's clock. */
  until: number
}

export interface GrantedTopic extends Grant {
  /** The topic's version before the view was rendered. Versions are random, and only compared for equality. */
  version: string
}

/** One broadcast, for a `@Live` method. */
export interface LiveMessage {
  id: string
  /** The data, encrypted. */
  sealed: string
}

declare module '../wire.js' {
  interface Memo {
    live?: {
      topics: GrantedTopic[]
      /** The ids of the latest messages that its methods were called with. */
      heard?: string[]
    }
  }
  interface UpdateRequest {
    /** Marks a live refresh, and holds the sealed messages for the component's `@Live` methods. */
    live?: string[]
  }
}

export interface LiveRequest {
  tokens: string[]
}

/** The JSON of one event's `data` line. */
export interface LiveEvent {
  /** Current versions, by key. The first event of a stream has those of all the grants that were accepted. */
  versions?: Record<string, string>
  /** By key. */
  messages?: Record<string, LiveMessage[]>
  /** The most milliseconds to wait at random before a refresh. It grows with the number of viewers. */
  spread?: number
  /** The grants that expire before this time should be replaced, which any update does. */
  renewBefore?: number
}
