import type { ErrorBag } from '../../protocol/src/wire.js'

/** A failure with a stable `code`. Its message names the cause and the fix, and stays on the server in production. */
export class LiVueError extends Error {
  override readonly name: string = 'LiVueError'
  /** With status 429: the seconds after which the same request will be allowed again. */
  declare readonly retryAfter?: number

  constructor(
    readonly code: string,
    message: string,
    readonly status: number = 500,
    options?: ErrorOptions & { retryAfter?: number },
  ) {
    super(message, options)
    if (options?.retryAfter !== undefined) this.retryAfter = options.retryAfter
  }
}

/** Thrown from an action, it stops the action and shows its messages in `$errors`. */
export class ValidationError extends LiVueError {
  override readonly name: string = 'ValidationError'
  readonly errors: ErrorBag

  constructor(errors: Record<string, string | string[]>) {
    const bag = Object.fromEntries(
      Object.entries(errors).map(([field, messages]) => [field, [messages].flat()]),
    )
    super('validation', Object.values(bag)[0]?.[0] ?? 'The input is not valid.', 422)
    this.errors = bag
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** "a string", "an array", "a Date": for messages about a value of the wrong kind. */
export function describe(value: unknown): string {
  if (value == null) return String(value)
  const kind =
    typeof value === 'object'
      ? Array.isArray(value)
        ? 'array'
        : (value.constructor?.name ?? 'object')
      : typeof value
  return `${/^[aeiou]/i.test(kind) ? 'an' : 'a'} ${kind === 'Object' ? 'object' : kind}`
}
