import type { Component, Runtime } from '../../kernel/types.js'
import { durationOf, type Modifiers } from '../../../../protocol/src/modifiers.js'
import { ownedState } from '../../support/owned-state.js'

const DEFAULT_WAIT = 150

/** The components with a live edit that no request has carried yet. */
export const waitingEditsOf = ownedState((_runtime: Runtime) => new Set<Component>())

/** Whether a `v-model` with these modifiers sends its changes by itself. */
export function sendsChanges({ snapshot, dialect }: Component, modifiers: Modifiers): boolean {
  const { live, blur, enter, debounce, throttle } = modifiers
  const isTimed = blur || enter || debounce || throttle
  return Boolean(snapshot.value && (live || (isTimed && dialect.modelTimingDelays === 'request')))
}

/** Decides when a field's changes are due. */
export class SyncTimer {
  #timer?: ReturnType<typeof setTimeout>

  constructor(readonly onDue: () => void) {}

  /** Without a timing modifier the sync is sent at once. Edits made while it is in progress share the next request. */
  request(modifiers: Modifiers): void {
    if (modifiers.debounce) this.cancel()
    if (!modifiers.debounce && !modifiers.throttle) return this.now()
    this.#timer ??= setTimeout(() => this.now(), durationOf(modifiers, DEFAULT_WAIT))
  }

  now(): void {
    this.cancel()
    this.onDue()
  }

  /** Ends a wait early. */
  flush(): void {
    if (this.#timer) this.now()
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
