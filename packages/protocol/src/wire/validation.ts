import type {} from '../wire.js'

declare module '../wire.js' {
  interface UpdateRequest {
    /** The keys of the snapshot's messages that the browser has cleared. */
    dismissed?: string[]
    /** For each of the snapshot's messages in a row, its key once the diffs are applied. Those left out are cleared. */
    rowErrors?: Record<string, string>
  }
}
