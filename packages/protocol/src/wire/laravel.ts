import '../wire.js'

/** A broadcast that a Laravel component listens to, through Laravel Echo. */
export interface EchoListener {
  channel: string
  type: 'public' | 'private' | 'presence'
  event: string
  /** The name is whole, and takes no namespace. */
  isCustomEvent?: boolean
  /** The event is `here`, `joining` or `leaving`. */
  isPresenceEvent?: boolean
  method: string
}

declare module '../wire.js' {
  interface Memo {
    echo?: EchoListener[]
  }

  interface Reply {
    /** From a server that does not split its views: the whole view, as an uncompiled template. */
    html?: string
    /** Named parts of that view, each with its two marker comments. */
    fragments?: Record<string, string>
    /** The view could not be rendered: `true`, or the reason in debug mode. */
    renderError?: true | string
    /** On a first reply that was read from markup: the root's `data-livue-ref` and `data-livue-model`. */
    ref?: string
    model?: string
  }
}
