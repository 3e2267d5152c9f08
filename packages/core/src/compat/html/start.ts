import type { Component, Runtime } from '../../kernel/types.js'
import { dialectOfSnapshot } from '../../kernel/dialect.js'
import { mountRoot, scan } from '../../kernel/page.js'
import { Mark } from '../../../../protocol/src/wire.js'
import { installListeners } from '../../features/listeners.js'
import { installStores } from '../../features/pinia/install.js'
import { SETUP, warnOfMissingData } from './children.js'
import { compile } from './code.js'
import { createForeign } from '../laravel/components.js'
import { markupOf } from './markup.js'
import { createLocal, installRegions } from './region.js'
import { prepareForMount } from './served-dom.js'
import { show } from './view.js'
import { installLaravel } from '../laravel/index.js'
import { ownedState } from '../../support/owned-state.js'

const stateOf = ownedState((_runtime: Runtime) => ({
  /** Two scans can find one element while this code is loading. */
  started: new WeakSet<Element>(),
  /** Why code cannot be compiled on this page. The same error each time, so that it is reported once. */
  evalError: undefined as unknown,
}))

/** Call before making a component from markup. */
function listenForMarkup(runtime: Runtime): void {
  // Markup is not compiled ahead, so it may use any of these features.
  installRegions(runtime)
  installListeners(runtime)
  installStores(runtime)
  installLaravel(runtime)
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
  const state = stateOf(runtime)
  const { started } = state
  if (started.has(element) || !element.isConnected) return
  const snapshot = element.getAttribute(Mark.snapshot)
  refused.add(element)
  if (snapshot && dialectOfSnapshot(snapshot).splitsViews) return warnOfMissingData()
  try {
    if (!state.evalError) compile('')
  } catch (error) {
    state.evalError = error
  }
  if (state.evalError) {
    runtime.report(state.evalError)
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
    // Vue removes its root, and a document cannot do without `<html>` and `<body>`.
    if (page && !document.body) page.append(element)
  })
}
