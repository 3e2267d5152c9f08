export interface TabSyncConfig {
  enabled: boolean
  only?: string[] | null
  except?: string[] | null
  reactive?: boolean
  /** A keyed hash of the `by` field. Instances mix only where it is the same. */
  group?: string
}

declare module '../wire.js' {
  interface Memo {
    tabSync?: TabSyncConfig
    /** Laravel keeps these values in the state, and the browser may not write them. */
    computed?: string[]
  }
}
