export type JsonMethods = string[]

declare module '../wire.js' {
  interface Memo {
    /** Methods that are called beside the queue, and whose validation errors reject the call. */
    jsonMethods?: JsonMethods
    /** Its requests never share an HTTP request. Laravel says so in the first snapshot only. */
    isolate?: boolean
  }
  interface UpdateRequest {
    /** A sync or a refresh travels with the calls, so the view is wanted whatever they are. */
    render?: boolean
  }
}
