import '../wire.js'

declare module '../wire.js' {
  interface PageConfig {
    /** The tags of the asynchronous Vue components in the first paint. The browser loads them before it starts. */
    asyncComponents?: string[]
  }
}
