import { nextTick } from 'vue'
import { BOOT_QUEUE, Mark, type PageData, type Reply } from '../../../protocol/src/wire.js'
import type { Component, Runtime } from './types.js'
import { walkElements } from './dom/fences.js'
import { announceRendered, createFromReply } from './receive.js'
import type { TemplateFactory } from './view/templates.js'
import { firstNodeOf } from './vue-internals.js'

/** What a start-up script from our server pushes. Only a script can make one, so markup cannot forge it. */
type Boot = [data: PageData, templates: Record<string, TemplateFactory>, nonce: string]

/** Reads what start-up scripts have pushed so far. */
export function readBootQueue(runtime: Runtime): void {
  const queue: unknown = Reflect.get(window, BOOT_QUEUE)
  if (!Array.isArray(queue)) return
  for (const [data, templates, nonce] of queue.splice(0) as Boot[]) {
    Object.assign(runtime.config, data.config)
    runtime.templates.nonce ||= nonce
    runtime.templates.define(templates)
    for (const [id, reply] of Object.entries(data.components)) runtime.page.waiting.set(id, reply)
  }
}

/** Shows a component that has no parent in place of `node`, until it is destroyed. */
export function mountRoot(component: Component, node: ChildNode): void {
  const { roots } = component.runtime.page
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

/** Creates this element's component, if a start-up script has given its first reply. The caller shows it. */
export function takeServed(runtime: Runtime, element: Element): Component | undefined {
  const id = element.getAttribute(Mark.id) ?? ''
  const reply = runtime.page.waiting.get(id)
  if (!reply) return undefined
  runtime.page.waiting.delete(id)
  restoreSnapshots(reply, element)
  return createUnshown(runtime, reply)
}

/** Makes a component from its first reply, for a caller that shows it in this tick. */
export function createUnshown(runtime: Runtime, reply: Reply, parent?: Component): Component {
  const { unannounced } = runtime.page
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

/** The innermost component or `x-data` region that contains an element. */
export function componentAt(runtime: Runtime, element: Element | null): Component | undefined {
  // A region on a component's root shares its element, and comes later in the set.
  const byElement = new Map([...runtime.components].map((component) => [component.el as Element, component]))
  while (element && !byElement.has(element)) element = element.parentElement
  return element ? byElement.get(element) : undefined
}

/** For a `scan:element` listener that has to load code first. The scan is not done until `work` is. */
export function delayScan(runtime: Runtime, work: Promise<unknown>): void {
  runtime.page.loading.push(work)
}

/** Creating all the roots and then mounting them all is faster than alternating. */
function mountFound(runtime: Runtime): void {
  for (let next; (next = runtime.page.unmounted.shift());) {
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
  // Mounting a root can start another scan. The roots still unmounted go first, or it would treat them as plain HTML.
  mountFound(runtime)
  const started = new Set([...runtime.components].map(({ el }) => el as Element | null))
  const outer = runtime.page.loading
  const works: Promise<unknown>[] = (runtime.page.loading = [])
  walkElements(root, (element) => {
    if (started.has(element)) return true
    const found = { element, taken: false }
    try {
      const component = takeServed(runtime, element)
      if (component) runtime.page.unmounted.push([component, element])
      found.taken = component !== undefined
      for (const listener of runtime.hooks.listeners('scan:element')) if (!found.taken) listener(found)
    } catch (error) {
      runtime.report(error)
      return true
    }
    return found.taken
  })
  runtime.page.loading = outer
  mountFound(runtime)
  if (works.length > 0) await Promise.all(works.map((work) => work.catch((error) => runtime.report(error))))
  runtime.notify('scan:done', root)
}

/** Destroys the root components at and under `root`, and any whose element has left the page. */
export function destroyWithin(runtime: Runtime, root?: Node): void {
  for (const component of runtime.page.roots) {
    const node = firstNodeOf(component.instance)
    if (!node?.isConnected || root?.contains(node)) component.destroy()
  }
}
