import type { Batch, Component, QueuedCall, Update } from '../../kernel/types.js'
import { trusted } from '../../kernel/dom/trusted-types.js'
import type { DomWatcher } from '../../kernel/dom/watcher.js'
import { LiVueError } from '../../kernel/errors.js'
import { networkError, send } from '../../kernel/transport.js'
import type { BatchReply } from '../../../../protocol/src/wire.js'
import { NDJSON, type StreamLine, type StreamPiece } from '../../../../protocol/src/wire/streaming.js'
import { ownedState } from '../../support/owned-state.js'
import type { StreamTarget } from './target.js'
import { linesOf } from './lines.js'
import { queuePostFlushCb } from '../../kernel/vue-internals.js'

declare module '../../kernel/types.js' {
  interface CallOptions {
    /** Milliseconds, in place of the component's own limit. 0 is none. */
    streamTimeout?: number
  }
}

/** How many pieces of a batch's stream are shown. A retry replays the stream from its start, and these are skipped. */
const progressOf = ownedState((_batch: Batch) => ({ shown: 0 }))

/**
 * Nothing but Vue may change the nodes that Vue made, so the stream writes to clones of them.
 * Vue's nodes are swapped back in for each render, and stay if that render changes them.
 */
function standIn(element: Element, target: StreamTarget, watcher: DomWatcher): void {
  let aside: Node[] = [...element.childNodes].map((node) => node.cloneNode(true))
  const swap = (): void => {
    // Or the swap would be taken for other code's doing, and undone.
    watcher.willWrite()
    const shown = [...element.childNodes]
    element.replaceChildren(...aside)
    aside = shown
  }
  const standInAgain = (): void => {
    target.beforeUpdate = undefined
    swap()
    const before = element.innerHTML
    queuePostFlushCb(() => {
      if (element.innerHTML !== before) return
      swap()
      target.beforeUpdate = standInAgain
    })
  }
  // With no nodes of Vue's there is nothing to protect, and not swapping keeps the user's text selection.
  target.beforeUpdate = aside.length > 0 ? standInAgain : () => {}
  swap()
}

function show(
  component: Component,
  { to, content, replace }: StreamPiece,
  targets: Map<Element, StreamTarget>,
): void {
  const { streamsHtml, streamsToOthers } = component.dialect
  const named = [...targets].filter(([, { binding }]) => `${binding.value}` === to)
  const own = named.filter(
    ([, { binding }]) => component.runtime.componentOf(binding.instance)?.host === component,
  )
  for (const [element, target] of streamsToOthers && own.length === 0 ? named : own) {
    if (!target.beforeUpdate) standIn(element, target, component.runtime.renderer.watcher)
    if (replace || target.binding.modifiers.replace) element.replaceChildren()
    if (streamsHtml) element.insertAdjacentHTML('beforeend', trusted('HTML', content))
    else element.append(content)
  }
}

/** Sends a batch of one call to the stream endpoint, shows its pieces, and returns the final reply. */
export async function receiveStream(batch: Batch, targets: Map<Element, StreamTarget>): Promise<BatchReply> {
  const update = batch.updates[0] as Update
  const { component, request } = update
  const { method, params, stream } = update.calls[0] as Required<QueuedCall>
  const streamTimeout = update.calls[0]?.streamTimeout ?? component.memo.value.streamTimeout
  const timeout = new LiVueError('timeout', 'The stream took too long.')
  const timer = streamTimeout && setTimeout(() => stream.abort(timeout), streamTimeout)
  try {
    const response = await send({
      url: batch.url.replace(/update$/, 'stream'),
      headers: { ...batch.headers, Accept: NDJSON, 'X-Requested-With': 'XMLHttpRequest' },
      body: { ...request, calls: undefined, isolate: undefined, method, params },
      signal: stream.signal,
    })
    let count = 0
    let answer: BatchReply['responses'][number] | undefined
    for await (const text of linesOf(response.body as ReadableStream<BufferSource>)) {
      const line = JSON.parse(text) as StreamLine
      if (!('stream' in line)) answer = line
      else if (++count > progressOf(batch).shown) {
        progressOf(batch).shown = count
        show(component, line.stream, targets)
      }
    }
    if (!answer) throw networkError(response)
    return { responses: [answer] }
  } catch (error) {
    if (stream.signal.reason === timeout) throw timeout
    if (!stream.signal.aborted) throw error instanceof LiVueError ? error : networkError(error)
    // Stopped on purpose: the component stays as it was, and the edits sent with the call go with the next request.
    update.sent = component.confirmed.value
    return { responses: [{ snapshot: request.snapshot }] }
  } finally {
    clearTimeout(timer)
  }
}
