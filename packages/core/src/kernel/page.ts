import { BOOT_QUEUE, Mark, type PageData, type Reply } from '../shared/wire.js'
import type { Component } from './component.js'
import { walkElements } from './dom/fences.js'
import { createFromReply } from './receive.js'
import type { Runtime } from './runtime.js'
import type { TemplateFactory } from './view/templates.js'

/** What a start-up script from our server pushes. Only a script can make one, so markup cannot forge it. */
type Boot = [data: PageData, templates: Record<string, TemplateFactory>, nonce: string]

/** Components that the server has described and that have not been found in the page yet. */
const waiting = new Map<string, Reply>()
const roots = new Set<Component>()

/** Takes in what start-up scripts have pushed so far. */
export function readBootQueue(runtime: Runtime): void {
  const queue: unknown = Reflect.get(window, BOOT_QUEUE)
  if (!Array.isArray(queue)) return
  for (const [data, templates, nonce] of queue.splice(0) as Boot[]) {
    Object.assign(runtime.config, data.config)
    runtime.templates.nonce ||= nonce
    runtime.templates.define(templates)
    for (const [id, reply] of Object.entries(data.components)) waiting.set(id, reply)
  }
}

/** Shows a component that has no parent in place of `node`, until it is destroyed. */
export function mountRoot(component: Component, node: ChildNode): void {
  roots.add(component)
  const unmount = component.runtime.mountApp(component, node)
  component.onCleanup(() => {
    roots.delete(component)
    unmount()
  })
}

/** Snapshots that stand in the markup are not repeated in the start-up script. */
function restoreSnapshots(id: string, reply: Reply, root: Element): void {
  const elements = reply.children ? [...root.querySelectorAll(`[${Mark.id}]`), root] : [root]
  const byId = new Map(elements.map((element) => [element.getAttribute(Mark.id), element]))
  const restore = ([childId, child]: [string, Reply]): void => {
    child.snapshot ||= byId.get(childId)?.getAttribute(Mark.snapshot) ?? ''
    Object.entries(child.children ?? {}).forEach(restore)
  }
  restore([id, reply])
}

function startServed(runtime: Runtime, element: Element): boolean {
  const id = element.getAttribute(Mark.id) ?? ''
  const reply = waiting.get(id)
  if (!reply) return false
  waiting.delete(id)
  restoreSnapshots(id, reply, element)
  const arrivals = createFromReply(runtime, reply)
  mountRoot(arrivals[0].component, element)
  // After the rest of the page has started, so that an effect finds the components it is meant for.
  queueMicrotask(() => {
    for (const arrival of arrivals) runtime.notify('reply:rendered', arrival, arrival.component)
  })
  return true
}

/** Starts the components at and under `root`. Those that have started are left alone. */
export function scan(runtime: Runtime, root: ParentNode = document.documentElement): void {
  readBootQueue(runtime)
  const started = new Set([...runtime.components].map(({ el }) => el as Element | null))
  walkElements(root, (element) => {
    if (started.has(element)) return true
    const found = { element, taken: false }
    try {
      found.taken = startServed(runtime, element)
      for (const listener of runtime.hooks.listeners('scan:element')) if (!found.taken) listener(found)
    } catch (error) {
      runtime.report(error)
      return true
    }
    return found.taken
  })
  runtime.notify('scan:done', root)
}

/** Destroys the root components at and under `root`, and any whose element has left the page. */
export function destroyWithin(root?: Node): void {
  for (const component of roots) {
    const node = component.instance?.subTree.el as Node | null | undefined
    if (!node?.isConnected || root?.contains(node)) component.destroy()
  }
}
