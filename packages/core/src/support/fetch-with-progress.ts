import { LiVueError } from '../kernel/errors.js'
import { networkError } from '../kernel/transport.js'

export interface ProgressRequest {
  method?: string
  headers: Record<string, string>
  body: FormData | string
  signal?: AbortSignal
  /** Fails once nothing has moved, in either direction, for this many milliseconds. */
  timeout?: number
  /** The fraction of the body that has been sent, from 0 to 1. */
  onProgress?: (fraction: number) => void
  /** Gets the response text so far. `respond` builds a `Response` with the real status and headers and a given body. */
  onText?: (text: string, respond: (body: BodyInit) => Response) => void
}

/** Like `fetch`, but over XHR, because `fetch` reports no upload progress. Resolves once the whole response has arrived as text. */
export function fetchWithProgress(
  url: string,
  { method = 'POST', headers, body, signal, timeout = 60_000, onProgress, onText }: ProgressRequest,
): Promise<Response> {
  const xhr = new XMLHttpRequest()
  let timer: ReturnType<typeof setTimeout>
  const respond = (content: BodyInit | null): Response => {
    const lines = xhr.getAllResponseHeaders().matchAll(/(.+?): (.*)/g)
    const response = new Response(content, {
      status: xhr.status,
      headers: Array.from(lines, (line) => line.slice(1) as [string, string]),
    })
    return Object.defineProperties(response, {
      url: { value: xhr.responseURL },
      redirected: { value: xhr.responseURL !== new Request(url).url.split('#')[0] },
    })
  }
  return new Promise<Response>((resolve, reject) => {
    const watchForStall = (): void => {
      clearTimeout(timer)
      // A route's handler may already be running, so this must not advise a retry.
      const message = 'The upload stalled, and may or may not have arrived.'
      timer = setTimeout(reject, timeout, new LiVueError('timeout', message))
    }
    signal?.throwIfAborted()
    signal?.addEventListener('abort', () => reject(signal.reason))
    xhr.open(method, url)
    for (const header of Object.entries(headers)) xhr.setRequestHeader(...header)
    xhr.upload.onprogress = ({ loaded, total }) => {
      watchForStall()
      onProgress?.(loaded / total || 0)
    }
    xhr.onprogress = () => {
      watchForStall()
      onText?.(xhr.responseText, respond)
    }
    xhr.onerror = xhr.onabort = (event) => reject(networkError(event))
    xhr.onload = () => resolve(respond(xhr.responseText || null))
    watchForStall()
    xhr.send(body)
  }).finally(() => {
    clearTimeout(timer)
    xhr.abort()
  })
}
