export type JsonMethods = string[]

declare module '../wire.js' {
  interface Memo {
    /** Methods whose calls skip the component's queue, and whose validation errors reject the call. */
    jsonMethods?: JsonMethods
    /** The component's updates are never batched with others. Laravel sets it in the first snapshot only. */
    isolate?: boolean
  }
  interface UpdateRequest {
    /** A sync or a refresh travels with the calls, so the server must render even if the calls would skip it. */
    render?: boolean
  }
}
