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
import type { Arrival, Batch, Component, QueuedCall, Runtime, Update } from './types.js'
import { LiVueError, errorFromFailure } from './errors.js'
import { announceRendered, receive } from './receive.js'
import { post } from './transport.js'

export function createBatch(runtime: Runtime): Batch {
  return { updates: [], body: {}, url: `${runtime.config.endpoint}/update`, headers: csrfHeaders() }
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
    columns: true,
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

/** True after our server has taken edits without rendering, as it does for a renderless call, so the view is out of date. */
function isViewBehind({ lastUpdate: last, dialect }: Component): boolean {
  return Boolean(
    dialect.splitsViews && last && !last.reply?.view && Object.keys(last.request.diffs).length > 0,
  )
}

/** Builds a component's part of a request. Settles the calls and returns nothing if there is nothing to send. */
export function createUpdate(component: Component, calls: QueuedCall[]): Update | undefined {
  const { runtime } = component
  const sendsEdits = calls.some(({ withoutEdits }) => !withoutEdits)
  if (sendsEdits) runtime.notify('update:collecting', component, component)
  try {
    const request: UpdateRequest = {
      snapshot: component.snapshot.value,
      diffs: sendsEdits ? component.diffs() : {},
    }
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
    const update: Update = { component, calls, request, sent, sentAt: performance.now(), chunks, revision }
    component.newestUpdate = update
    runtime.notify('update:sending', update, component)
    return update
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
  batch.body.updates = batch.updates.map(({ request }) => request)
  let responses: BatchReply['responses']
  try {
    responses = (await runtime.steps.request.run(batch, () => post(batch))).responses
  } catch (error) {
    for (const update of batch.updates) settle(Object.assign(update, { error }))
    return
  }
  // Started together, so that Vue renders all of a batch in one pass. But a linked child can be in its
  // parent's reply as well as its own, and must take the two in the server's order.
  const isOrdered = batch.updates.some(({ component }) => component.linked)
  const applying: Promise<void>[] = []
  for (const [index, update] of batch.updates.entries()) {
    const applied = apply(update, responses[index]).catch((error: unknown) => void (update.error = error))
    applying.push(applied.then(() => settle(update)))
    if (isOrdered) await applied
  }
  await Promise.all(applying)
}

async function apply(update: Update, reply: Reply | Failure | undefined): Promise<void> {
  const { component } = update
  const { runtime } = component
  if (!reply)
    throw new LiVueError('reply.invalid', `The server's reply has no entry for <${component.name}>.`)
  if (!('snapshot' in reply)) throw errorFromFailure(reply)
  update.reply = reply
  const isSuperseded = (): boolean =>
    update.calls[0]?.detached === true &&
    (component.newestUpdate !== update || component.revision !== update.revision || !!component.inFlight)
  if (component.destroyed || isSuperseded()) return

  const arrivals: Arrival[] = []
  await runtime.steps.apply.run({ component, reply, update }, async () => {
    if (component.destroyed || isSuperseded()) return
    arrivals.push(...receive({ component, reply, update }))
    // Loading state ends in the same render as the new content.
    update.calls.forEach(finish)
    await nextTick()
  })
  announceRendered(arrivals)
}

function settle(update: Update): void {
  const { component, calls, reply, error } = update
  calls.forEach(finish)
  const failed = 'error' in update && !component.destroyed
  const isHandled =
    error instanceof LiVueError && error.errors && calls.every(({ ownsValidation }) => ownsValidation)
  if (failed && !isHandled) component.runtime.report(error, component)

  const named = calls.filter(({ method }) => method !== null)
  // The server ran the first calls and refused the rest, as it does at a rate limit.
  const refused = failed ? [] : named.slice(reply?.callsMade ?? named.length)
  const refusal = refused.length > 0 && errorFromFailure(reply as Reply & Failure)
  if (refusal) component.runtime.report(refusal, component)
  for (const call of calls) {
    if (failed) call.reject(error)
    else if (refused.includes(call)) call.reject(refusal)
    else
      call.resolve(
        call === named.at(-1) ? reply?.jsonResult : (reply?.results?.[named.indexOf(call)] ?? undefined),
      )
  }
  component.runtime.notify('update:settled', update, component)
}
