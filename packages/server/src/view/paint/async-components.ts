import { setTimeout as sleep } from 'node:timers/promises'
import type { Component } from 'vue'
import { messageOf } from '../../errors.js'
import { asyncPartsOf } from '../vue-internals.js'

/** The longest that a page waits for loaders, in all. */
const PATIENCE_MS = 1000

/** The components from `defineAsyncComponent` that a page's views name. Painting is synchronous, so it is done again once they have loaded. */
export class AsyncComponents {
  /** The tags of those that were rendered. */
  readonly painted = new Set<string>()
  readonly #asked = new Set<Component>()
  readonly #loading: Promise<unknown>[] = []
  #deadline?: number

  get isLoading(): boolean {
    return this.#loading.length > 0
  }

  /** Whether a component can be rendered now. If not, it starts to load. */
  isReady(component: Component, tag: string, warn: (problem: string) => void): boolean {
    const { load, isLoaded } = asyncPartsOf(component)
    if (!load) return true
    if (isLoaded) this.painted.add(tag)
    else if (!this.#asked.has(component)) {
      this.#asked.add(component)
      const onError = (error: unknown): void =>
        warn(`<${tag}> did not load on the server, so it is left to the browser: ${messageOf(error)}`)
      this.#loading.push(Promise.resolve().then(load).catch(onError))
    }
    return isLoaded
  }

  async load(): Promise<void> {
    this.#deadline ??= performance.now() + PATIENCE_MS
    const patience = sleep(Math.max(0, this.#deadline - performance.now()), undefined, { ref: false })
    await Promise.race([Promise.all(this.#loading.splice(0)), patience])
  }
}
