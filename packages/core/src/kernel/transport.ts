import { isRecord } from '../../../protocol/src/values.js'
import type { BatchReply, Failure } from '../../../protocol/src/wire.js'
import { FIRST_SENT } from '../../../protocol/src/wire/once.js'
import { delay } from './dom/browser.js'
import { LiVueError, errorFromFailure } from './errors.js'
import type { Batch } from './types.js'

const LEAVING_MS = 10_000
/** Browsers refuse `keepalive` for more than 64 KiB. */
const KEEPALIVE_BYTES = 60_000

export function metaContent(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content
}

export function networkError(cause: unknown): LiVueError {
  return new LiVueError(
    'network',
    'The server could not be reached, or its answer was lost. Check the connection.',
    {
      cause,
    },
  )
}

export function lost(cause: unknown): never {
  throw networkError(cause)
}

/** Sends a batch. Throws unless the answer is a success that the component endpoint gave. */
export async function send({
  url,
  headers,
  body,
  signal,
  keepalive,
}: Pick<Batch, 'url' | 'headers' | 'keepalive'> & {
  body: unknown
  signal?: AbortSignal
}): Promise<Response> {
  const text = JSON.stringify(body)
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Accept: 'application/json', ...headers },
    body: text,
    signal,
    keepalive: keepalive && new Blob([text]).size < KEEPALIVE_BYTES,
    // A redirect to another site fails as a lost connection does. A retry finds out which it was.
    redirect: FIRST_SENT in headers ? 'manual' : 'follow',
  }).catch(lost)
  return checked(response)
}

/** Throws unless a response is a success that one of our endpoints gave. */
export async function checked(response: Response): Promise<Response> {
  if (response.redirected) {
    // A guard in front of the endpoint, such as a sign-in page. Its answer is a page and not a reply.
    location.assign(response.url)
    // The failure is for a page that is still here then. One that is being left should show no error.
    await delay(LEAVING_MS)
    throw new LiVueError('request.redirected', `The request was redirected to ${response.url}.`)
  }
  if (response.ok) return response
  if (response.type === 'opaqueredirect')
    throw errorFromFailure({ status: 401, error: 'The request was redirected. Reload the page.' })
  const hint = `Nothing answers at ${response.url}. Route /livue/* to livue.fetch().`
  throw await refusalIn(response, response.status === 404 ? hint : undefined)
}

/** The error that a failed response stands for. `hint` is its message if the body has none. */
export async function refusalIn(response: Response, hint?: string): Promise<LiVueError> {
  const body: unknown = await response.json().catch(() => {})
  const { code, error, message, errors, retryAfter } = (isRecord(body) ? body : {}) as Partial<
    Failure & Error
  >
  return errorFromFailure({
    status: response.status,
    code,
    errors,
    retryAfter,
    error: error ?? message ?? hint,
  })
}

/** Reads one of our endpoints' answers. */
export async function readJson(response: Response): Promise<unknown> {
  const text = await response.text().catch(lost)
  try {
    return JSON.parse(text)
  } catch (cause) {
    // Behind a proxy, a body that was cut short can end without an error.
    if (/^(\{|$)/.test(text) && response.headers.get('content-type')?.includes('json')) lost(cause)
    throw new LiVueError(
      'reply.invalid',
      `${response.url} did not answer with JSON. Route /livue/* to livue.fetch().`,
      { cause },
    )
  }
}

export async function post(
  batch: Pick<Batch, 'url' | 'headers' | 'body' | 'timeout' | 'keepalive'>,
): Promise<BatchReply> {
  const signal = batch.timeout ? AbortSignal.timeout(batch.timeout) : undefined
  return { responses: [], ...((await readJson(await send({ ...batch, signal }))) as Partial<BatchReply>) }
}
