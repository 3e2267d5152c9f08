import '../wire.js'

declare module '../wire.js' {
  interface PageConfig {
    /** Sent when the server takes fewer updates in a batch, or calls in an update, than the protocol allows. */
    maxUpdates?: number
    maxCalls?: number
  }
}
