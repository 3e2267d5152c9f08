/** The header with a request's id. Retries of a request send the same id. */
export const REQUEST_ID = 'Idempotency-Key'
/** The header of a repeated attempt: when the first one left, by the server's clock. */
export const FIRST_SENT = 'X-LiVue-First-Sent'
/** The header of a repeated attempt: the milliseconds since the first one left. It needs no agreed clock. */
export const ELAPSED = 'X-LiVue-Elapsed'
/** The endpoint that answers 204 while the server takes requests, and 503 while it shuts down. */
export const READY_ENDPOINT = 'ready'

/** The code of the failure that says an action may or may not have run. */
export const OUTCOME_UNKNOWN = 'request.outcome-unknown'
export const OUTCOME_UNKNOWN_MESSAGE =
  'The answer to your last action was lost, so it may or may not have taken effect. Check before you repeat it.'
/** The code of a refusal by a process that is shutting down. Nothing ran. */
export const CLOSING = 'request.closing'

declare module '../wire.js' {
  interface PageConfig {
    /** The server's clock when it made the page. Only a server that runs each request id once sends it. */
    time?: number
  }
}
