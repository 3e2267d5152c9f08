import { queuePostFlushCb } from 'vue'
import type { Component } from '../../kernel/component.js'
import { LiVueError } from '../../kernel/errors.js'
import type { Batch, Message, QueuedCall } from '../../kernel/message.js'
import { networkError, send } from '../../kernel/transport.js'
import type { BatchReply } from '../../../../protocol/src/wire.js'
import { NDJSON, type StreamLine, type StreamPiece } from '../../../../protocol/src/wire/streaming.js'
import type { StreamTarget } from './index.js'
import { linesOf } from './lines.js'

/** A retry gets the stream again from its start. */
const shownPieces = new WeakMap<Batch, number>()

/**
 * Nothing but Vue may change the nodes that Vue made, so a copy of them is shown and written to.
 * They go back in for each render, and stay once a render has changed them.
 */
function standIn(element: Element, target: StreamTarget): void {
  let aside: Node[] = [...element.childNodes].map((node) => node.cloneNode(true))
  const swap = (): void => {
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
  // With no nodes of Vue's there is nothing to protect, and a selection in the text can last.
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
    if (!target.beforeUpdate) standIn(element, target)
    if (replace || target.binding.modifiers.replace) element.replaceChildren()
    if (streamsHtml) element.insertAdjacentHTML('beforeend', content)
    else element.append(content)
  }
}

/** Sends a batch of one call to the stream endpoint, shows its pieces, and gives the answer that ends it. */
export async function receive(batch: Batch, targets: Map<Element, StreamTarget>): Promise<BatchReply> {
  const message = batch.messages[0] as Message
  const { component, request } = message
  const { method, params, stream } = message.calls[0] as Required<QueuedCall>
  const { streamTimeout } = component.memo.value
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
      else if (++count > (shownPieces.get(batch) ?? 0)) {
        shownPieces.set(batch, count)
        show(component, line.stream, targets)
      }
    }
    if (!answer) throw networkError(response)
    return { responses: [answer] }
  } catch (error) {
    if (stream.signal.reason === timeout) throw timeout
    if (!stream.signal.aborted) throw error instanceof LiVueError ? error : networkError(error)
    // Stopped on purpose: the component stays as it was, and the edits that went with the call are unsent again.
    message.sent = component.confirmed.value
    return { responses: [{ snapshot: request.snapshot }] }
  } finally {
    clearTimeout(timer)
  }
}
