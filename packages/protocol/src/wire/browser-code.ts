/** The parameters of every function body that a server sends. */
export const CODE_PARAMETERS = 'state,livue,$el,$args'

declare module '../wire.js' {
  interface Memo {
    /** Laravel's function bodies, by method. They come from an attribute, which injected markup could forge, so they never get the page's nonce. */
    vueMethods?: Record<string, string>
    /** A hash of the `vueMethods` that our server last sent. */
    vueHash?: string
  }
  interface Reply {
    /** Our server's function bodies, by method. Sent only when they have changed. */
    vueMethods?: Record<string, string>
    /** Function bodies to run once the DOM is updated. */
    js?: string[]
  }
}
