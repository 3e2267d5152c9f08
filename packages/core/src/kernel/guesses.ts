import type { Component } from './types.js'

/** Changes that a component's state shows ahead of the server, and that are not the user's edits. */
export interface Guesses {
  /** The state without them. */
  readonly realState: Record<string, unknown>
  /** Takes them out of the state, for a new snapshot. Returns a function that puts back those still pending. */
  lift(): () => void
}

declare module './types.js' {
  interface Component {
    /** Set while any are shown. */
    guesses?: Guesses
  }
}

/** The server's state with the user's edits. Read this for any value that is sent or copied elsewhere. */
export const realStateOf = ({ guesses, state }: Component): Record<string, unknown> =>
  guesses?.realState ?? state
