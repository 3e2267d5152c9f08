import type { JsonObject } from '../../../../../protocol/src/wire.js'
import { Header, MESSAGE_KEY, TYPED_FIELD } from '../../../../../protocol/src/wire/routes.js'
import type { LiVueError } from '../../../kernel/errors.js'
import { mergeEdits } from '../../../kernel/merge.js'
import type { Runtime } from '../../../kernel/types.js'
import { lost } from '../../../kernel/transport.js'
import { toFields } from '../../../support/form-fields.js'
import { ownedState } from '../../../support/owned-state.js'
import { withRetries, type Backoff } from '../../../support/retry.js'
import { messageConfigOf } from '../x-message/config.js'
import { activityOf } from './activity.js'
import { payloadOf, pick } from './body.js'
import { configuredCsrfHeaders, refreshToken } from './csrf.js'
import { Receiver, announce } from './receiver.js'
import { receiveResponse } from './response.js'
import { RouteRetries } from './route-retries.js'
import { capture } from './state.js'
import type { Captured, RouteRequest } from './types.js'

/** The latest requests that an element has made. */
const latestOf = ownedState((_element: Element) => new Map<string, AbortController>())

/** Aborts the element's previous request. One made outside any handler aborts only one with the same method and path. */
function supersede({ element, method, url, isUnattached }: RouteRequest, controller: AbortController): void {
  const key = isUnattached ? method + url.split('?')[0] : ''
  latestOf(element).get(key)?.abort()
  latestOf(element).set(key, controller)
}

async function transmit(
  runtime: Runtime,
  request: RouteRequest,
  payload: JsonObject,
  once: Record<string, string>,
  signal: AbortSignal,
): Promise<Response> {
  const { method, upload } = request
  const { stateKey } = messageConfigOf(runtime)
  const url = new URL(request.url, document.baseURI)
  const headers = new Headers({
    [Header.request]: 'true',
    Accept: 'text/event-stream, text/html, application/json',
    ...(!upload && { 'Content-Type': 'application/json' }),
    ...(method !== 'GET' && once),
    ...(stateKey !== MESSAGE_KEY && { [Header.messageKey]: encodeURIComponent(stateKey) }),
    ...(request.csrf && (await configuredCsrfHeaders(runtime))),
  })
  for (const header of Object.entries(request.options?.headers ?? {})) headers.set(...header)

  let body: string | undefined
  if (upload) {
    const { fields, typed } = toFields(payload)
    return upload(url, headers, typed ? [...fields, [TYPED_FIELD, typed]] : fields, signal)
  }
  if (method === 'GET') {
    // A parameter in the caller's URL takes precedence over state of the same name.
    const written = [...url.searchParams.keys()].map((name) => name.replace(/\[.*/, ''))
    const { fields, typed } = toFields(pick(payload, { exclude: written }))
    for (const field of fields) url.searchParams.append(...field)
    if (typed) headers.set(Header.typed, typed)
  } else body = JSON.stringify(payload)
  const credentials = request.csrf ? 'include' : undefined
  // `new Request` throws on invalid arguments, which `fetch` would report as a network error to be retried.
  return fetch(new Request(url, { method, headers, body, signal, credentials })).catch(lost)
}

/** Sends a request until it has had its whole reply, has failed for good or is cancelled. */
export async function perform(runtime: Runtime, request: RouteRequest, captured: Captured): Promise<void> {
  const { element, method, url, options = {} } = request
  const { retryInterval = 1000, retryScaler = 2, retryMaxWaitMs = 30_000, retryMaxCount = 10 } = options
  const { requestCancellation: cancellation = 'auto' } = options
  const receiver = new Receiver(
    runtime,
    request,
    cancellation instanceof Object ? cancellation.signal : undefined,
  )
  const { signal } = receiver
  const { retrying } = activityOf(runtime)
  const backoff: Backoff = { first: retryInterval, factor: retryScaler, max: retryMaxWaitMs }
  const retries = new RouteRetries(runtime, request)
  if (cancellation === 'auto') supersede(request, receiver)
  // Removing the element cancels only a GET. A write still reaches the server, and its reply is dropped.
  if (method === 'GET') receiver.closeWith(request.component?.el ?? element)

  const sent = payloadOf(runtime, request, captured)
  const current = (): JsonObject => payloadOf(runtime, request, capture(request))
  // The payload after the handler has ended. A retry adds the edits made since then, so fields that
  // the handler cleared right after sending keep their sent values.
  const settled = current()

  async function attempt(isFirst: boolean): Promise<void> {
    if (!isFirst) await retries.attempts.whenServerIsBack(signal)
    const payload = isFirst ? sent : (mergeEdits(settled, current(), sent) as JsonObject)
    let response = await transmit(runtime, request, payload, retries.attempts.headers(), signal)
    if (response.status === 419 && request.csrf) {
      await refreshToken(runtime, signal).catch(() => {})
      // A new request id, because the server may have cached the 419 under the old one.
      response = await transmit(runtime, request, payload, retries.newAttempts().headers(), signal)
    }
    retrying.delete(request)
    await retries.check(response)
    await receiveResponse(receiver, response, method)
  }

  function onFailure(failure: LiVueError): number {
    const isUnanswered = retries.noteFailure(failure)
    const canRetry = isUnanswered && !request.upload
    if (!canRetry || retries.failures >= retryMaxCount) {
      const error = isUnanswered ? retries.outcome(failure) : failure
      if (canRetry) announce('retries-failed', { el: element, url })
      announce('error', { el: element, url, status: `${failure.status ?? 0}`, message: error.message })
      throw error
    }
    // A status from 502 to 504 means a restart, after which every tab would come back at once.
    backoff.jitter = failure.status ? 0.25 : 0
    retrying.add(request)
    announce('retrying', { el: element, url, attempt: retries.failures })
    receiver.closeWith(request.component?.el ?? element)
    return retries.failures
  }

  announce('started', { el: element, url })
  try {
    await withRetries((count) => attempt(count === 1), { backoff, onFailure, signal })
  } finally {
    retrying.delete(request)
    receiver.abort()
    announce('finished', { el: element, url })
  }
}
