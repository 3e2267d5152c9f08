import { Header } from '../../../../../protocol/src/wire/routes.js'
import type { LiVueError } from '../../../kernel/errors.js'
import { refusalIn } from '../../../kernel/transport.js'
import type { Runtime } from '../../../kernel/types.js'
import { Attempts, isGatewayError, isServerReady, isUnanswered } from '../../../support/retry.js'
import type { RouteRequest } from './types.js'

/** A feed that stayed open this long had recovered, so its next failure counts as its first. */
const HEALTHY_MS = 5000

/** Decides which failures of one request to a route are retried, and what it fails with in the end. */
export class RouteRetries {
  attempts: Attempts
  /** How many attempts in a row have failed. */
  failures = 0
  readonly #isRead: boolean
  readonly #wasOffline = !navigator.onLine
  /** An attempt was answered by `livue.handle`, which runs a write only once. */
  #runsOnce = false
  #mayRetryGateway = false
  #openedAt = Infinity

  constructor(
    readonly runtime: Runtime,
    readonly request: RouteRequest,
  ) {
    this.#isRead = request.method === 'GET'
    this.attempts = this.newAttempts()
  }

  newAttempts(): Attempts {
    const { runtime, request } = this
    const isOurServer = !this.#isRead && new URL(request.url, document.baseURI).origin === location.origin
    return (this.attempts = new Attempts(runtime, isOurServer))
  }

  /** Throws unless the response is a success. */
  async check(response: Response): Promise<void> {
    if (response.ok) {
      this.#runsOnce ||= response.headers.has(Header.stream)
      this.#openedAt = performance.now()
      return
    }
    const error = await refusalIn(response)
    // A route that ignores request ids may answer 502 to 504 itself, after it has run. So a write is
    // retried only if its route runs it once, or if the whole server is down, which is a lost connection.
    this.#mayRetryGateway =
      isGatewayError(error) &&
      !response.headers.has(Header.response) &&
      (this.#isRead || this.#runsOnce || (this.attempts.isOurServer && !(await isServerReady(this.runtime))))
    throw error
  }

  /** Counts a failure, and gives whether no answer came from the route. */
  noteFailure(error: LiVueError): boolean {
    if (this.#isRead && performance.now() - this.#openedAt > HEALTHY_MS) this.failures = 0
    this.#openedAt = Infinity
    this.failures++
    this.attempts.noteFailure(error)
    return isUnanswered(error) || (isGatewayError(error) && this.#mayRetryGateway)
  }

  /** The error for a request that no attempt got an answer to. */
  outcome(error: LiVueError): LiVueError {
    const wasNeverSent = this.#wasOffline && this.failures === 1
    // Other servers do not know the code, so their pages keep the failure as it is.
    const isLiVue = this.#runsOnce || !!this.runtime.config.time
    return isLiVue && this.attempts.isOurServer && !wasNeverSent ? this.attempts.outcome(error) : error
  }
}
