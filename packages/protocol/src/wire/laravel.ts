import '../wire.js'

declare module '../wire.js' {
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
