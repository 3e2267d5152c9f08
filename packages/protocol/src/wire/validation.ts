import type {} from '../wire.js'

declare module '../wire.js' {
  interface UpdateRequest {
    /** The keys of the snapshot's messages that the browser has cleared. */
    dismissed?: string[]
  }
}
