import type {} from '../wire.js'

declare module '../wire.js' {
  interface Memo {
    /** The document's title, from a page component whose `@Title` follows its state. */
    title?: string
  }
}
