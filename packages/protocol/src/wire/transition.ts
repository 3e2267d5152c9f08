/** The type of a transition that was given none. */
export const CROSSFADE = 'crossfade'

declare module '../wire.js' {
  interface Memo {
    /** Only in the answer to a method that has a transition. */
    transitionType?: string
    skipTransition?: boolean
  }
}
