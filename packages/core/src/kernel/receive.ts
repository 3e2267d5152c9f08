import { toRaw } from 'vue'
import type { JsonObject, Reply, Snapshot, WireValue, WireView } from '../../../protocol/src/wire.js'
import { ComponentImpl } from './component-impl.js'
import type { Arrival, Component, Runtime } from './types.js'
import { LiVueError, warn } from './errors.js'
import { mergeEdits } from './merge.js'
import { MissingPart, expandView, walkView } from './view/chunks.js'
import { SplitView } from './view/split-view.js'

/** Makes a component from its first reply. Returns its arrival first, then those of its children. */
export function createFromReply(runtime: Runtime, reply: Reply, parent?: Component): [Arrival, ...Arrival[]] {
  const parsed = JSON.parse(reply.snapshot) as Snapshot
  const { id, name } = parsed.memo
  const component = new ComponentImpl(runtime, id, name, parent)
  component.acceptSnapshot(reply.snapshot, undefined, parsed)
  component.announce()
  return receiveView({ component, reply })
}

/** Applies a reply to a component and its children. Returns every arrival, for the effects that follow. */
export function receive(arrival: Arrival): Arrival[] {
  const { component, reply, update } = arrival
  const before = component.confirmed.value
  component.lastUpdate = update
  component.acceptSnapshot(reply.snapshot, update?.sent)
  // A child's own reply may follow its parent's in this batch, and must not mistake the parent's changes for the user's edits.
  const next = component.inFlight?.updates.find((other) => other.component === component && !other.reply)
  if (next) next.sent = mergeEdits(before, next.sent, component.confirmed.value) as JsonObject
  return receiveView(arrival)
}

/** Call once the DOM shows these replies. */
export function announceRendered(arrivals: Arrival[]): void {
  for (const arrival of arrivals) {
    const { component } = arrival
    if (!component.destroyed) component.runtime.notify('reply:rendered', arrival, component)
  }
}

function receiveView(arrival: Arrival): [Arrival, ...Arrival[]] {
  const { component, reply, update } = arrival
  const { runtime } = component
  reply.warnings?.forEach(warn)
  if (reply.templates) runtime.templates.load(reply.templates)

  const arrivals: [Arrival, ...Arrival[]] = [arrival]
  for (const id in reply.children) {
    const child = component.children.get(id)
    const childReply = reply.children[id] as Reply
    arrivals.push(
      ...(child
        ? receive({ component: child, reply: childReply })
        : createFromReply(runtime, childReply, component)),
    )
  }
  if (reply.view !== undefined) {
    try {
      showView(component, reply.view, update?.chunks)
    } catch (error) {
      if (!(error instanceof MissingPart)) throw error
      requestFullView(arrival, error)
    }
  }
  runtime.notify('reply:received', arrival, component)
  return arrivals
}

/** Shows a view from our server, and destroys the children that it no longer holds. */
function showView(component: Component, view: WireValue, held = component.chunks): void {
  const { templates } = component.runtime
  const { value, chunks } = expandView(view, held, (id) => templates.markUsed(id, component))
  component.chunks = chunks
  component.view.value = new SplitView(component, value as WireView, component.view.value)
  if (!component.hasChildren) return
  const orphans = new Map(toRaw(component.children))
  walkView(value, (part) => {
    if ('c' in part) orphans.delete(part.c)
  })
  for (const orphan of orphans.values()) orphan.destroy()
}

/** Asks for the whole view, when a reply refers to a part that is missing. The action does not run again. */
function requestFullView({ component, update }: Arrival, cause: MissingPart): void {
  const held = update?.request.held
  if (held && !held.chunks?.length && !held.templates?.length) {
    throw new LiVueError(
      'view.incomplete',
      `The view of <${component.name}> came incomplete: ${cause.message}`,
      { cause },
    )
  }
  component.chunks = new Map()
  component.runtime.templates.usedBy(component.name).clear()
  void component.call(null)
}
