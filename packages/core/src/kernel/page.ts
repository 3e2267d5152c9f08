import { nextTick } from 'vue'
import { BOOT_QUEUE, Mark, type PageData, type Reply } from '../../../protocol/src/wire.js'
import type { Component } from './component.js'
import { walkElements } from './dom/fences.js'
import { announceRendered, createFromReply } from './receive.js'
import type { Arrival, Runtime } from './runtime.js'
import type { TemplateFactory } from './view/templates.js'

declare module './runtime.js' {
  interface RuntimeEvents {
    /** Before a scan. A listener that has code to load returns a promise, which the scan waits for. */
    'scan:starting': ParentNode
  }
}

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
function restoreSnapshots(reply: Reply, root: Element): void {
  reply.snapshot ||= root.getAttribute(Mark.snapshot) ?? ''
  if (!reply.children) return
  const elements = [...root.querySelectorAll(`[${Mark.id}]`)]
  const byId = new Map(elements.map((element) => [element.getAttribute(Mark.id), element]))
  const restoreChildren = ({ children }: Reply): void => {
    for (const id in children) {
      const child = children[id] as Reply
      child.snapshot ||= byId.get(id)?.getAttribute(Mark.snapshot) ?? ''
      restoreChildren(child)
    }
  }
  restoreChildren(reply)
}

/** Makes the component that our server described for this element, if it did. The caller shows it. */
export function takeServed(runtime: Runtime, element: Element): Component | undefined {
  const id = element.getAttribute(Mark.id) ?? ''
  const reply = waiting.get(id)
  if (!reply) return undefined
  waiting.delete(id)
  restoreSnapshots(reply, element)
  return createUnshown(runtime, reply)
}

const unannounced: Arrival[][] = []

/** Makes a component from its first reply, for a caller that shows it in this tick. */
export function createUnshown(runtime: Runtime, reply: Reply, parent?: Component): Component {
  const arrivals = createFromReply(runtime, reply, parent)
  // After the rest of the page has started, so that an effect finds the components it is meant for.
  if (unannounced.push(arrivals) === 1) {
    queueMicrotask(() => {
      const all = unannounced.splice(0)
      void nextTick(() => all.forEach(announceRendered))
    })
  }
  return arrivals[0].component
}

/** The innermost component or `x-data` region round an element. */
export function componentAt(runtime: Runtime, element: Element | null): Component | undefined {
  // A region on a component's root shares its element, and comes later in the set.
  const byElement = new Map([...runtime.components].map((component) => [component.el as Element, component]))
  while (element && !byElement.has(element)) element = element.parentElement
  return element ? byElement.get(element) : undefined
}

/** What the scan under way must wait for. */
let loading: Promise<unknown>[] = []

/** For a `scan:element` listener that has to load code first. The scan is not done until `work` is. */
export function delayScan(work: Promise<unknown>): void {
  loading.push(work)
}

/** The roots that a scan has made. Making them all and then mounting them all is faster than taking turns. */
const unmounted: [Component, Element][] = []

function mountFound(runtime: Runtime): void {
  for (let next; (next = unmounted.shift());) {
    try {
      mountRoot(...next)
    } catch (error) {
      runtime.report(error)
    }
  }
}

/**
 * Starts the components at and under `root`. Those that have started are left alone. Our server's
 * start at once, and the promise also waits for plain HTML.
 */
export async function scan(runtime: Runtime, root: ParentNode = document.documentElement): Promise<void> {
  readBootQueue(runtime)
  const needed = runtime.hooks
    .listeners('scan:starting')
    .flatMap((listener) => (listener(root) as Promise<unknown> | undefined) ?? [])
  if (needed.length > 0) await Promise.all(needed)
  // A root that is being mounted may ask for another scan, which must not take the rest for plain HTML.
  mountFound(runtime)
  const started = new Set([...runtime.components].map(({ el }) => el as Element | null))
  const outer = loading
  const works: Promise<unknown>[] = (loading = [])
  walkElements(root, (element) => {
    if (started.has(element)) return true
    const found = { element, taken: false }
    try {
      const component = takeServed(runtime, element)
      if (component) unmounted.push([component, element])
      found.taken = component !== undefined
      for (const listener of runtime.hooks.listeners('scan:element')) if (!found.taken) listener(found)
    } catch (error) {
      runtime.report(error)
      return true
    }
    return found.taken
  })
  loading = outer
  mountFound(runtime)
  if (works.length > 0) await Promise.all(works.map((work) => work.catch((error) => runtime.report(error))))
  runtime.notify('scan:done', root)
}

/** Destroys the root components at and under `root`, and any whose element has left the page. */
export function destroyWithin(root?: Node): void {
  for (const component of roots) {
    const node = component.instance?.subTree.el as Node | null | undefined
    if (!node?.isConnected || root?.contains(node)) component.destroy()
  }
}
