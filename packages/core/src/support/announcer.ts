import type { Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

/** Reads messages to screen readers. */
class Announcer {
  readonly #region = document.createElement('div')

  /** Call well before `announce`: a screen reader ignores a live region that arrives with its text. */
  prepare(): void {
    const region = this.#region
    if (region.isConnected) return
    region.setAttribute('data-livue-announcer', '')
    region.setAttribute('aria-live', 'assertive')
    region.setAttribute('aria-atomic', 'true')
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'
    // Outside the body, because each visit replaces that.
    document.documentElement.append(region)
  }

  announce(text: string): void {
    this.#region.replaceChildren(text)
  }
}

export const announcerOf = ownedState((_runtime: Runtime) => new Announcer())
