import { triggerRef } from 'vue'
import type { Component } from '../../kernel/component.js'
import { dialectOfSnapshot } from '../../kernel/dialect.js'
import { LiVueError } from '../../kernel/errors.js'
import { mountRoot, scan } from '../../kernel/page.js'
import type { Arrival, Runtime } from '../../kernel/runtime.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { installStores } from '../../features/pinia/install.js'
import { SETUP, warnOfMissingData } from './children.js'
import { compile } from './code.js'
import { createForeign } from '../laravel/components.js'
import { markupOf } from './markup.js'
import { createLocal } from './region.js'
import { prepareForMount } from './served-dom.js'
import { PlainView, withFragments } from './view.js'

const listening = new WeakSet<Runtime>()
/** Two scans can find one element while this code is loading. */
const started = new WeakSet<Element>()
/** Kept, so that the page reports it once. */
let evalError: unknown

export function show(component: Component, html: string, isPatch?: boolean): void {
  const view = component.view.value instanceof PlainView ? component.view.value : new PlainView(component)
  view.update(html, isPatch)
  component.view.value = view
  triggerRef(component.view)
}

function showReply({ component, reply: { html, fragments, renderError } }: Arrival): void {
  if (component.dialect.splitsViews) return
  if (fragments && html === undefined) {
    html = withFragments((component.view.value as PlainView).html, fragments)
    // The part is new to this page, so only the whole view can say where it goes.
    if (html === undefined) void component.call(null)
  }
  if (html !== undefined) show(component, html)
  if (renderError) {
    const reason = renderError === true ? "See the server's log." : renderError
    throw new LiVueError('render.failed', `The server could not render <${component.name}>. ${reason}`)
  }
}

/** Call before making a component from markup. */
function listenForMarkup(runtime: Runtime): void {
  // No server says whether this markup's code uses a store.
  installStores(runtime)
  if (!listening.has(runtime)) runtime.hooks.on('reply:received', showReply)
  listening.add(runtime)
}

function createFrom(runtime: Runtime, element: Element, snapshot: string | null): Component {
  if (!snapshot) {
    // It only holds the source. The `x-data` element in it makes the region, as it would anywhere.
    const holder = createLocal(runtime)
    holder.announce()
    show(holder, markupOf(element))
    return holder
  }
  const next = element.nextElementSibling
  const script = next?.localName === 'script' && SETUP.test(next.outerHTML) ? next : undefined
  script?.remove()
  const html = markupOf(element) + (script?.outerHTML ?? '')
  const written = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))
  return createForeign(runtime, { html, snapshot }, written)
}

/** Starts a region, or a component from another server. One that cannot start is added to `refused`. */
export async function start(runtime: Runtime, element: Element, refused: WeakSet<Element>): Promise<void> {
  if (started.has(element) || !element.isConnected) return
  const snapshot = element.getAttribute(Mark.snapshot)
  refused.add(element)
  if (snapshot && dialectOfSnapshot(snapshot).splitsViews) return warnOfMissingData()
  try {
    if (!evalError) compile('')
  } catch (error) {
    evalError = error
  }
  if (evalError) {
    runtime.report(evalError)
    // Our own components in it need no eval.
    return scan(runtime, element)
  }
  refused.delete(element)
  started.add(element)
  listenForMarkup(runtime)
  const component = createFrom(runtime, element, snapshot)
  const page = element.matches('html,body') && element.parentNode
  prepareForMount(element)
  mountRoot(component, element)
  component.onCleanup(() => {
    started.delete(element)
    // Vue removes its root, and a document cannot do without these.
    if (page && !document.body) page.append(element)
  })
}
