import type { JsonObject } from '../wire.js'

export interface TabSyncConfig {
  enabled: boolean
  only?: string[] | null
  except?: string[] | null
  reactive?: boolean
  /** A keyed hash of the `by` field. Only instances with the same hash share state. */
  group?: string
}

declare module '../wire.js' {
  interface Memo {
    tabSync?: TabSyncConfig
    /** Laravel keeps these values in the state, and the browser may not write them. */
    computed?: string[]
  }
}

/** What tabs post to each other, in the Laravel package's form. Its own runtime leaves out the last three fields. */
export interface TabMessage {
  tabId: string
  component: string
  state: JsonObject
  properties: string[]
  config?: TabSyncConfig
  v?: number
  /** Tells instances of one component apart. */
  address?: string
  /** When the change was made. The last write to a field wins, in every tab, and `tabId` settles a tie. */
  time?: number
}
