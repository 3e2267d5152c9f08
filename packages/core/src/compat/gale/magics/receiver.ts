import { nextTick } from 'vue'
import { isRecord, own } from '../../../../../protocol/src/values.js'
import { Mark } from '../../../../../protocol/src/wire.js'
import type { Component, Runtime } from '../../../kernel/types.js'
import { componentAt } from '../../../kernel/page.js'
import { getPath, segmentsOf, setPath } from '../../../kernel/paths.js'
import { patchField } from '../named-components/entries.js'
import { scopesOf } from './state.js'
import type { Sender } from './types.js'

/** Fires one of the `gale:*` events on the document. */
export function announce(name: string, detail: object): void {
  document.dispatchEvent(new CustomEvent(`gale:${name}`, { detail }))
}

/** Applies one request's reply to the page. Aborting it cancels the request. */
export class Receiver extends AbortController {
  readonly sender: Sender
  /** How many events of the reply have been applied, over all attempts. */
  applied = 0
  /** The controls that the user has edited since the request left. */
  readonly #edited = new Set<Element>()
  /** The element whose removal cancels the request, followed by its ancestors. */
  #owners: Node[] = []
  #isApplying = false
  readonly #rootId: string
  readonly #observer = new MutationObserver(() => {
    if (!this.#isApplying && !this.#owners[0]?.isConnected) this.abort()
  })

  constructor(
    readonly runtime: Runtime,
    sender: Sender,
    outer?: AbortSignal,
  ) {
    super()
    this.sender = sender
    this.#rootId = sender.component?.el?.getAttribute('id') ?? ''
    const { signal } = this
    signal.addEventListener('abort', () => this.#observer.disconnect())
    document.addEventListener('input', ({ target }) => this.#edited.add(target as Element), {
      signal,
      capture: true,
    })
    outer?.addEventListener('abort', () => this.abort(), { signal })
    if (outer?.aborted) this.abort()
  }

  /** Cancels the request when this element is removed from the page. */
  closeWith(element?: Element | null): void {
    // After an event has been applied, `apply` may have moved the request to an ancestor, which must stand.
    if (this.applied > 0 || this.signal.aborted) return
    if (!element?.isConnected) return this.abort()
    this.#owners = []
    for (let node: Node | null = element; node; node = node.parentNode) this.#owners.push(node)
    this.#observer.observe(document, { childList: true, subtree: true })
  }

  /** Makes one change to the page. If the change removes the sender, the request continues, tied to its nearest remaining ancestor. */
  async apply(change: () => unknown): Promise<void> {
    if (this.signal.aborted) return
    this.#isApplying = true
    try {
      await change()
      await nextTick()
    } finally {
      this.#owners = this.#owners.filter(({ isConnected }) => isConnected)
      this.#isApplying = false
    }
  }

  /** Runs a patch of this component's state, then puts back what the user has typed since the request left. */
  keepingEdits(component: Component, patch: () => void): void {
    const typed = [...this.#edited].flatMap((control) => {
      const path = component.el?.contains(control) && control.getAttribute(Mark.bind)
      const value = path ? getPath(component.state, path) : undefined
      return path && value !== undefined && segmentsOf(path).length > 0 ? [[path, value] as const] : []
    })
    patch()
    for (const [path, value] of typed) setPath(component.state, path, value)
  }

  /** Each key goes to the nearest scope that has it, or else to the innermost. */
  patchState(patch: unknown, onlyIfMissing?: boolean): void {
    const { component: sender } = this.sender
    // The reply may have replaced the sender's region with one that has different `x-data`.
    const successor = sender?.destroyed && componentAt(this.runtime, document.getElementById(this.#rootId))
    const scopes = scopesOf(successor || sender)
    for (const [key, value] of Object.entries(isRecord(patch) ? patch : {})) {
      const holder = scopes.find(({ state }) => own(state, key) !== undefined)
      const component = holder ?? scopes[0]
      if (!component || (onlyIfMissing && holder)) continue
      this.keepingEdits(component, () => patchField(component, key, value))
      this.runtime.notify('route:patched', { component, key, value })
    }
  }
}

declare module '../../../kernel/types.js' {
  interface RuntimeEvents {
    /** A reply has patched one top-level key. */
    'route:patched': { component: Component; key: string; value: unknown }
  }
}
