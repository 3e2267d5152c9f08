import { nextTick } from 'vue'
import { toPlain } from '../../../protocol/src/values.js'
import type {
  BatchReply,
  Failure,
  Held,
  JsonObject,
  Reply,
  UpdateRequest,
} from '../../../protocol/src/wire.js'
import '../../../protocol/src/wire/call-modes.js'
import { csrfHeaders } from './csrf.js'
import type { Component } from './component.js'
import { LiVueError, errorFromFailure } from './errors.js'
import type { Batch, Message, QueuedCall } from './message.js'
import { announceRendered, receive } from './receive.js'
import type { Arrival, Runtime } from './runtime.js'
import { post } from './transport.js'

export function createBatch(runtime: Runtime): Batch {
  return { messages: [], body: {}, url: `${runtime.config.endpoint}/update`, headers: csrfHeaders() }
}

/** The children whose snapshots go with this component's requests. */
export function linkedChildren(component: Component): Component[] {
  return [...component.children.values()]
    .filter(({ linked }) => linked)
    .flatMap((child) => [child, ...linkedChildren(child)])
}

function heldBy(component: Component): Held {
  const held: Held = {
    chunks: [...component.chunks.keys()],
    templates: [...component.runtime.templates.usedBy(component.name)],
  }
  const children = [component, ...linkedChildren(component)].flatMap((parent) => [
    ...parent.children.values(),
  ])
  if (children.length > 0) {
    held.children = Object.fromEntries(
      children.map((child) => [child.id, child.linked ? child.snapshot.value : true]),
    )
  }
  return held
}

/** The newest message of each component. */
const newest = new WeakMap<Component, Message>()

/** True after our server has taken edits without rendering, as it does for a renderless call. */
function isViewBehind({ lastMessage: last, dialect }: Component): boolean {
  return Boolean(
    dialect.splitsViews && last && !last.reply?.view && Object.keys(last.request.diffs).length > 0,
  )
}

/** Builds a component's part of a request. Settles the calls and returns nothing if there is nothing to send. */
export function createMessage(component: Component, calls: QueuedCall[]): Message | undefined {
  const { runtime } = component
  runtime.notify('message:collecting', component, component)
  try {
    const request: UpdateRequest = { snapshot: component.snapshot.value, diffs: component.diffs() }
    const hasNews = Object.keys(request.diffs).length > 0 || isViewBehind(component)
    const wanted = calls.filter(({ ifDirty }) => hasNews || !ifDirty)
    if (wanted.length === 0) {
      for (const call of calls) finish(call).resolve(undefined)
      return undefined
    }
    const named = calls.flatMap(({ method, params }) => (method === null ? [] : [{ method, params }]))
    if (named.length === 0 || calls[0]?.detached)
      Object.assign(request, named[0] ?? { method: null, params: [] })
    else request.calls = named
    if (component.dialect.splitsViews) {
      request.held = heldBy(component)
      if (named.length > 0 && wanted.length > named.length) request.render = true
    }

    const { chunks, revision } = component
    const sent = toPlain({ ...component.confirmed.value, ...request.diffs }) as JsonObject
    const message: Message = { component, calls, request, sent, sentAt: performance.now(), chunks, revision }
    newest.set(component, message)
    runtime.notify('message:sending', message, component)
    return message
  } catch (error) {
    // State that cannot be sent, such as a cycle, must not hold up other components.
    runtime.report(error, component)
    for (const call of calls) finish(call).reject(error)
    return undefined
  }
}

function finish(call: QueuedCall): QueuedCall {
  call.component.pending.delete(call)
  return call
}

/** Sends a batch and applies its replies. Whatever happens, every call in it is settled. */
export async function exchange(runtime: Runtime, batch: Batch): Promise<void> {
  batch.body.updates = batch.messages.map(({ request }) => request)
  let responses: BatchReply['responses']
  try {
    responses = (await runtime.steps.request.run(batch, () => post(batch))).responses
  } catch (error) {
    for (const message of batch.messages) settle(Object.assign(message, { error }))
    return
  }
  // Started together, so that Vue renders all of a batch in one pass. But a linked child can be in its
  // parent's reply as well as its own, and must take the two in the server's order.
  const isOrdered = batch.messages.some(({ component }) => component.linked)
  const applying: Promise<void>[] = []
  for (const [index, message] of batch.messages.entries()) {
    const applied = apply(message, responses[index]).catch((error: unknown) => void (message.error = error))
    applying.push(applied.then(() => settle(message)))
    if (isOrdered) await applied
  }
  await Promise.all(applying)
}

async function apply(message: Message, reply: Reply | Failure | undefined): Promise<void> {
  const { component } = message
  const { runtime } = component
  if (!reply)
    throw new LiVueError('reply.invalid', `The server's reply has no entry for <${component.name}>.`)
  if (!('snapshot' in reply)) throw errorFromFailure(reply)
  message.reply = reply
  const isSuperseded = (): boolean =>
    message.calls[0]?.detached === true &&
    (newest.get(component) !== message || component.revision !== message.revision || !!component.inFlight)
  if (component.destroyed || isSuperseded()) return

  const arrivals: Arrival[] = []
  await runtime.steps.apply.run({ component, reply, message }, async () => {
    if (component.destroyed || isSuperseded()) return
    arrivals.push(...receive({ component, reply, message }))
    // Loading state ends in the same render as the new content.
    message.calls.forEach(finish)
    await nextTick()
  })
  announceRendered(arrivals)
}

function settle(message: Message): void {
  const { component, calls, reply, error } = message
  calls.forEach(finish)
  const failed = 'error' in message && !component.destroyed
  const isHandled =
    error instanceof LiVueError && error.errors && calls.every(({ ownsValidation }) => ownsValidation)
  if (failed && !isHandled) component.runtime.report(error, component)

  const named = calls.filter(({ method }) => method !== null)
  for (const call of calls) {
    if (failed) call.reject(error)
    else
      call.resolve(
        call === named.at(-1) ? reply?.jsonResult : (reply?.results?.[named.indexOf(call)] ?? undefined),
      )
  }
  component.runtime.notify('message:settled', message, component)
}
