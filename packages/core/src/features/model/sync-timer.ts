import type { Component } from '../../kernel/component.js'
import { durationOf, type Modifiers } from '../../shared/modifiers.js'

const DEFAULT_WAIT = 150

/** Decides when a field's changes go to the server. The state itself changes at once. */
export class SyncTimer {
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    readonly component: Component,
    readonly origin?: Element,
  ) {}

  /** Without a timing modifier the sync leaves at once. Keys pressed while it is under way share the next one. */
  request(modifiers: Modifiers): void {
    if (modifiers.debounce) this.cancel()
    if (!modifiers.debounce && !modifiers.throttle) return this.now()
    this.#timer ??= setTimeout(() => this.now(), durationOf(modifiers, DEFAULT_WAIT))
  }

  now(): void {
    this.cancel()
    void this.component.call(null, [], { ifDirty: true, origin: this.origin })
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
