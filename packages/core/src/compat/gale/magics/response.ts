import { parseDocument, parseInert } from '../../../kernel/dom/browser.js'
import { Header, KEEP_ALIVE_MS } from '../../../../../protocol/src/wire/routes.js'
import { walkElements } from '../../../kernel/dom/fences.js'
import { LiVueError } from '../../../kernel/errors.js'
import type { Runtime } from '../../../kernel/types.js'
import { lost } from '../../../kernel/transport.js'
import { patchElements } from '../../html/patch.js'
import { applyEvent, parse } from './events.js'
import { readEvents } from './read-events.js'
import { Receiver, announce } from './receiver.js'
import type { Sender } from './types.js'

async function applyStream(receiver: Receiver, response: Response, method: string): Promise<void> {
  const isLiVue = response.headers.has(Header.stream)
  const isOurs = isLiVue && response.url.startsWith(`${location.origin}/`)
  // Our server answers a retried write by replaying its first response, so skip the events already applied.
  let toSkip = isLiVue && method !== 'GET' ? receiver.applied : 0

  // After a phone returns from another app, a dead connection can stay open without an error.
  // So when the page becomes visible, two missed keep-alives fail the stream.
  let timer: ReturnType<typeof setTimeout> | undefined
  let fail: (error: unknown) => void
  let heardAt = 0
  const check = (): void => {
    clearTimeout(timer)
    const left = heardAt + 2 * KEEP_ALIVE_MS - Date.now()
    if (!document.hidden) timer = setTimeout(() => fail('The stream went silent.'), Math.max(left, 1000))
  }
  if (isLiVue || method === 'GET') document.addEventListener('visibilitychange', check)
  receiver.signal.addEventListener('abort', () => fail('The request was cancelled.'))

  try {
    await readEvents(
      response.body as ReadableStream<Uint8Array<ArrayBuffer>>,
      async ({ event = '', data }) => {
        if (toSkip-- > 0) return
        await applyEvent(receiver, event, data, isOurs)
        receiver.applied++
      },
      (reject) => {
        fail = reject
        if (receiver.signal.aborted) fail('The request was cancelled.')
        heardAt = Date.now()
        clearTimeout(timer)
      },
      response.headers.has(Header.streamEnd),
    )
  } finally {
    clearTimeout(timer)
    document.removeEventListener('visibilitychange', check)
  }
}

/** A whole document replaces the body, elements with ids are morphed, and anything else fills the body. */
async function applyHtml(runtime: Runtime, html: string): Promise<void> {
  const selector = 'body'
  if (/<(html|body)[\s>]/i.test(html)) {
    const { title, body } = parseDocument(html)
    if (title) document.title = title
    return patchElements(runtime, { html: body.outerHTML, selector, mode: 'outer' })
  }
  const named: Element[] = []
  // The walk skips `unsafeHtml` content. Taken out from between its fence comments, it would be compiled as a template.
  walkElements(parseInert(html), (element) => !!element.id && named.push(element) > 0)
  if (named.length === 0) return patchElements(runtime, { html, selector, mode: 'inner' })
  for (const { id, outerHTML } of named)
    await patchElements(runtime, {
      html: outerHTML,
      ...(!document.getElementById(id) && { selector, mode: 'append' }),
    })
}

/** Applies a successful reply of any kind. */
export async function receiveResponse(receiver: Receiver, response: Response, method: string): Promise<void> {
  const { element, component } = receiver.sender
  const type = response.headers.get('content-type') ?? ''
  const isStream = type.includes('text/event-stream')
  // Middleware has redirected the request, for example to a sign-in page.
  if (response.redirected && !isStream) return location.assign(response.url)
  if (response.status === 204 || !response.body) return
  if (isStream) {
    receiver.closeWith(element.isConnected ? element : component?.el)
    return receiver.signal.aborted
      ? response.body?.cancel().catch(() => {})
      : applyStream(receiver, response, method)
  }
  if (!/json|html/.test(type)) return
  const text = await response.text().catch(lost)
  if (!text.trim() || component?.destroyed) return
  if (type.includes('html')) {
    announce('html-fallback', { el: element, url: response.url })
    return receiver.apply(() => applyHtml(receiver.runtime, text))
  }
  const patch = parse(text)
  if (patch === undefined) throw new LiVueError('reply.invalid', `${response.url} answered with broken JSON.`)
  return receiver.apply(() => receiver.patchState(patch))
}

/** Applies the reply to a GET that the caller has made itself. */
export async function applyResponse(
  runtime: Runtime,
  response: Response,
  { signal, ...sender }: Sender & { signal?: AbortSignal },
): Promise<void> {
  const receiver = new Receiver(runtime, sender, signal)
  try {
    await receiveResponse(receiver, response, 'GET')
  } catch (error) {
    if (!receiver.signal.aborted) throw error
  } finally {
    receiver.abort()
  }
}
