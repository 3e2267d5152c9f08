import type { Failure } from '../../../protocol/src/wire.js'
import { OUTCOME_UNKNOWN } from '../../../protocol/src/wire/once.js'
import { LiVueError, ValidationError, messageOf } from '../errors.js'

const PUBLIC_MESSAGES: Record<number, string> = {
  400: 'The request is not valid.',
  403: 'This is not allowed.',
  404: 'This does not exist.',
  500: 'Something went wrong on the server.',
}

/** Errors from HTTP frameworks carry a status too, and `authorize()` may throw one. Only 401, 403 and 404 are kept. */
export function statusOf(error: unknown): number {
  if (error instanceof LiVueError) return error.status
  const status: unknown = error instanceof Error && Reflect.get(error, 'status')
  return status === 401 || status === 403 || status === 404 ? status : 500
}

/** What the browser may know of an error. `prefix` names the component. */
export function toFailure(error: unknown, prefix: string, isDev: boolean): Failure {
  const status = statusOf(error)
  const code = error instanceof LiVueError ? error.code : 'server.error'
  if (error instanceof ValidationError) return { status, code, errors: error.errors }
  // These messages are about the request. They reveal nothing of the application, and the sender needs them.
  const isPublic = isDev || /^(request|limit|snapshot|store)\./.test(code)
  const fallback = PUBLIC_MESSAGES[status] ?? PUBLIC_MESSAGES[status < 500 ? 400 : 500]
  // A rate limit's message is for the user, to whom a component's name means nothing.
  const message = (code === 'request.rate-limited' ? '' : prefix) + messageOf(error)
  const failure: Failure = { status, code, error: isPublic ? message : fallback }
  if (error instanceof LiVueError && error.retryAfter) failure.retryAfter = error.retryAfter
  return failure
}

/** A failure that came after an action had begun. It must not advise a retry, or read as if nothing had run. */
export function afterAction(failure: Failure): Failure {
  const { code = '', error } = failure
  const warning = 'Your action had begun, so it may have taken effect. Check before you repeat it.'
  if (code.startsWith('store.') && failure.status === 503)
    return { status: 409, code: OUTCOME_UNKNOWN, error: `The server's store failed. ${warning}` }
  if (!code.startsWith('limit.')) return failure
  // Status 429 itself means "try again later".
  return { ...failure, status: failure.status === 429 ? 409 : failure.status, error: `${error} ${warning}` }
}
