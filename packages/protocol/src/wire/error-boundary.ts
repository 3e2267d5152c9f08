import type { Json } from '../wire.js'

declare module '../wire.js' {
  interface Memo {
    /** `unmounted` is our server's mark on a component that failed before it had any state. */
    errorBoundary?: { enabled: boolean; recover: boolean; showDetails: boolean; unmounted?: true }
  }
  interface Reply {
    errorBoundary?: CaughtError
  }
}

export interface CaughtError {
  hasError: boolean
  /** The component's own `onError` dealt with it. */
  errorHandled: boolean
  errorMessage: string | null
  errorDetails: string | null
  errorMethod: string | null
  /** False when the fallback is shown instead of the component's view. */
  recover: boolean
  handlerResult?: Json
}
