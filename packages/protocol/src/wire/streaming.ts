import type { Failure, Reply } from '../wire.js'

declare module '../wire.js' {
  interface Memo {
    /** From Laravel: the milliseconds that a stream may take, or 0 for any time. */
    streamTimeout?: number
  }
}

export const NDJSON = 'application/x-ndjson'

export interface StreamPiece {
  to: string
  /** Text from our server, and HTML from Laravel. */
  content: string
  replace: boolean
}

/** A stream is any number of pieces, then the update's answer, each on a line. */
export type StreamLine = { stream: StreamPiece } | Reply | Failure
