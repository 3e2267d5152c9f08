import { delay, whenAborted } from '../../../kernel/dom/browser.js'
import type { JsonObject } from '../../../../../protocol/src/wire.js'
import { Header, MESSAGE_KEY, TYPED_FIELD } from '../../../../../protocol/src/wire/routes.js'
import { CLOSING } from '../../../../../protocol/src/wire/once.js'
import type { LiVueError } from '../../../kernel/errors.js'
import { mergeEdits } from '../../../kernel/merge.js'
import type { Runtime } from '../../../kernel/runtime.js'
import { lost, refusalIn } from '../../../kernel/transport.js'
import { config as messages } from '../x-message/index.js'
import { onceHeaders } from '../../../features/retry.js'
import { payloadOf, pick } from './body.js'
import { refreshToken, tokenHeaders } from './csrf.js'
import { toFields } from '../../../support/form-fields.js'
import { capture, retrying } from './index.js'
import { Receiver, announce } from './receiver.js'
import { receive } from './response.js'
import type { Captured, HttpRequest } from './types.js'

/** The request that each element has under way. */
const latest = new WeakMap<Element, Record<string, AbortController>>()

/** Aborts what this request supersedes. Requests that share only a component's root must share their route too. */
function supersede({ element, method, url, isUnattached }: HttpRequest, controller: AbortController): void {
  const key = isUnattached ? method + url.split('?')[0] : ''
  const running = latest.get(element) ?? {}
  running[key]?.abort()
  latest.set(element, { ...running, [key]: controller })
}

async function transmit(
  request: HttpRequest,
  payload: JsonObject,
  once: Record<string, string>,
  signal: AbortSignal,
): Promise<Response> {
  const { method, upload } = request
  const url = new URL(request.url, document.baseURI)
  const headers = new Headers({
    [Header.request]: 'true',
    Accept: 'text/event-stream, text/html, application/json',
    ...(!upload && { 'Content-Type': 'application/json' }),
    ...(method !== 'GET' && once),
    ...(messages.stateKey !== MESSAGE_KEY && { [Header.messageKey]: encodeURIComponent(messages.stateKey) }),
    ...(request.csrf && (await tokenHeaders())),
  })
  for (const header of Object.entries(request.options?.headers ?? {})) headers.set(...header)

  let body: string | undefined
  if (upload) {
    const { fields, typed } = toFields(payload)
    return upload(url, headers, typed ? [...fields, [TYPED_FIELD, typed]] : fields, signal)
  }
  if (method === 'GET') {
    // A parameter that the caller wrote says more than state of the same name.
    const written = [...url.searchParams.keys()].map((name) => name.replace(/\[.*/, ''))
    const { fields, typed } = toFields(pick(payload, { exclude: written }))
    for (const field of fields) url.searchParams.append(...field)
    if (typed) headers.set(Header.typed, typed)
  } else body = JSON.stringify(payload)
  const credentials = request.csrf ? 'include' : undefined
  // Built first, so that a mistake in the call is not taken for a lost connection and retried.
  return fetch(new Request(url, { method, headers, body, signal, credentials })).catch(lost)
}

/** Sends a request until it has had its whole reply, has failed for good or is cancelled. */
export async function perform(runtime: Runtime, request: HttpRequest, captured: Captured): Promise<void> {
  const { element, method, url, options = {} } = request
  const { retryInterval = 1000, retryScaler = 2, retryMaxWaitMs = 30_000, retryMaxCount = 10 } = options
  const { requestCancellation: cancellation = 'auto' } = options
  const receiver = new Receiver(
    runtime,
    request,
    cancellation instanceof Object ? cancellation.signal : undefined,
  )
  const { signal } = receiver
  if (cancellation === 'auto') supersede(request, receiver)
  // A write goes through even if its form is closed at once. Only its reply is given up.
  if (method === 'GET') receiver.closeWith(request.component?.el ?? element)

  const sent = payloadOf(request, captured)
  const current = (): JsonObject => payloadOf(request, capture(request))
  // A retry carries what has changed since, but not what the handler emptied as it sent the request.
  const settled = current()
  let once = onceHeaders()

  async function attempt(isFirst: boolean): Promise<void> {
    const payload = isFirst ? sent : (mergeEdits(settled, current(), sent) as JsonObject)
    let response = await transmit(request, payload, isFirst ? once.first : once.again, signal)
    if (response.status === 419 && request.csrf) {
      await refreshToken(signal).catch(() => {})
      // The first id has had its answer, which a server may keep.
      once = onceHeaders()
      response = await transmit(request, payload, once.first, signal)
    }
    retrying.delete(request)
    if (!response.ok) throw await refusalIn(response)
    await receive(receiver, response, method)
  }

  announce('started', { el: element, url })
  try {
    for (let count = 1; !signal.aborted; count++) {
      try {
        return await attempt(count === 1)
      } catch (error) {
        if (signal.aborted) return
        const { code, status = 0, message } = error as LiVueError
        const isLost = (code === 'network' || code === CLOSING) && !request.upload
        if (!isLost || count >= retryMaxCount) {
          if (isLost) announce('retries-failed', { el: element, url })
          announce('error', { el: element, url, status: `${status}`, message })
          throw error
        }
        retrying.add(request)
        announce('retrying', { el: element, url, attempt: count })
        receiver.closeWith(request.component?.el ?? element)
        await Promise.race([
          delay(Math.min(retryInterval * retryScaler ** (count - 1), retryMaxWaitMs)),
          whenAborted(signal),
        ])
      }
    }
  } finally {
    retrying.delete(request)
    receiver.abort()
    announce('finished', { el: element, url })
  }
}
