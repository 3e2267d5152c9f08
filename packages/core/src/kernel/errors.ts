import type { ErrorBag, Failure } from '../../../protocol/src/wire.js'

/** Every failure that the runtime reports. `code` is stable; the message is for people. */
export class LiVueError extends Error {
  override readonly name = 'LiVueError'
  readonly code: string
  /** The HTTP status of a refused request. */
  readonly status?: number
  /** Validation messages, by field. */
  readonly errors?: ErrorBag
  /** With status 429: the seconds after which the same request will be allowed again. */
  readonly retryAfter?: number

  constructor(
    code: string,
    message: string,
    details: { status?: number; errors?: ErrorBag; retryAfter?: number; cause?: unknown } = {},
  ) {
    super(message, details)
    this.code = code
    this.status = details.status
    this.errors = details.errors
    this.retryAfter = details.retryAfter
  }
}

export function errorFromFailure({ status, code, error, errors, retryAfter }: Failure): LiVueError {
  const message = error ?? Object.values(errors ?? {})[0]?.[0] ?? `The server answered with status ${status}.`
  return new LiVueError(code ?? (errors ? 'validation' : 'request.refused'), message, {
    status,
    errors,
    retryAfter,
  })
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function warn(message: string): void {
  console.warn(`[LiVue] ${message}`)
}
