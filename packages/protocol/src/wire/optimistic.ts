/** The parameters of a guess. It may run several times, so it gets nothing with which to cause effects. */
export const GUESS_PARAMETERS = 'state,$args'

declare module '../wire.js' {
  interface Memo {
    /** A hash of the `optimistic` bodies that the server last sent. */
    optimisticHash?: string
  }
  interface Reply {
    /** The function bodies of `@Optimistic`, by action. Sent only when they have changed. */
    optimistic?: Record<string, string>
  }
}
