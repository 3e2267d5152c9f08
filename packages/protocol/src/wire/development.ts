declare module '../wire.js' {
  interface PageConfig {
    /** Faults show in an overlay. Only a server in development sets it. */
    overlay?: boolean
  }
  interface Reply {
    /** The message of a child that failed in this render. Sent in development only. */
    fault?: string
    /** Unknown names, modifiers and props. Sent in development only. */
    mistakes?: Mistake[]
  }
}

export const OVERLAY_ID = 'livue-overlay'
/** On the script that shows a failed page's overlay: the fault's message. */
export const FAULT_MARK = 'data-livue-fault'

/** The body of `POST /livue/fault`. */
export interface FaultQuery {
  message: string
  /** For a template that failed in the browser: the name of its component. */
  component?: string
}

/** Something in a view that does nothing, and is most likely misspelt. */
export interface Mistake extends FaultQuery {
  /** A name that the server does not know. It is no mistake if a plugin gives it to the browser's templates. */
  name?: string
}

/** Where a fault was, as far as the server knows. */
export interface FaultDetails {
  /** `file:line` */
  place?: string
  /** The source lines around it. */
  excerpt?: { number: number; text: string; isFaulty: boolean }[]
  /** The application's own stack frames. */
  frames?: string[]
}
