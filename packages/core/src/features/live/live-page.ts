import { LIVE_INTERVAL_MS } from '../../../../protocol/src/wire/live.js'
import type {} from '../../../../protocol/src/wire/fragments.js'
import type { Component, Runtime, Update } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { isPageExpired } from '../expiry.js'
import { fieldOf } from '../model/field.js'
import { latestGrants, type News } from './leader.js'
import { LiveComponent } from './live-component.js'
import { Tabs } from './tabs.js'

type Connected = Set<Component | undefined>

/** Subscribes a page's live components, and refreshes those that are behind. */
class LivePage {
  readonly #components = new Map<Component, LiveComponent>()
  readonly #tabs: Tabs
  #versions: News['versions'] = {}
  #spread = 0
  /** The tokens that the leader was last given. */
  #tokens = ''
  #isReviewQueued = false
  #timer?: ReturnType<typeof setTimeout>
  #timerAt = Infinity

  constructor(
    readonly runtime: Runtime,
    readonly connected: Connected,
  ) {
    const { hooks } = runtime
    const review = (): void => this.#queueReview()
    this.#tabs = new Tabs(runtime, (news) => this.#hear(news))
    hooks.on('update:sending', (update) => this.#refreshedBy(update)?.onSending(update))
    hooks.on('update:settled', (update) => {
      this.#refreshedBy(update)?.onSettled(update)
      // A task later, when the request has released its components.
      setTimeout(review)
    })
    hooks.on('component:destroyed', (component) => {
      this.#components.delete(component)
      connected.delete(component)
      review()
    })
    for (const name of ['component:mounted', 'component:unmounted'] as const) hooks.on(name, review)
    document.addEventListener('visibilitychange', review)
  }

  follow(component: Component): void {
    if (component.destroyed) return
    if (!this.#components.has(component)) this.#components.set(component, new LiveComponent(component))
    this.#queueReview()
  }

  #refreshedBy({ component, calls }: Update): LiveComponent | undefined {
    return calls.some(({ withoutEdits }) => withoutEdits) ? this.#components.get(component) : undefined
  }

  #hear(news: News): void {
    this.#versions = news.versions
    if (news.spread !== undefined) {
      this.#spread = news.spread
      // A prefetched page may show the same data.
      this.runtime.notify('pages:stale', undefined)
    }
    for (const live of this.#components.values()) live.hear(news)
    this.#queueReview()
  }

  #queueReview(): void {
    if (this.#isReviewQueued) return
    this.#isReviewQueued = true
    queueMicrotask(() => {
      this.#isReviewQueued = false
      this.#review()
    })
  }

  /** Brings the subscriptions, `livue.connected` and the timer in line with the components. */
  #review(): void {
    const all = [...this.#components.values()]
    for (const live of all) {
      live.hear({ versions: this.#versions })
      if (live.isConnected) this.connected.add(live.component)
      else this.connected.delete(live.component)
    }
    const grants = isPageExpired(this.runtime)
      ? []
      : [...latestGrants(all.flatMap(({ topics }) => topics)).values()]
    const tokens = grants.map(({ token }) => token).join()
    if (tokens !== this.#tokens) this.#tabs.want(grants)
    this.#tokens = tokens
    if (grants.length > 0) this.#schedule(all.filter(({ isDue }) => isDue))
  }

  /** One timer for the page, so that its components share a request. News never postpones it. */
  #schedule(due: LiveComponent[]): void {
    const now = performance.now()
    const at = Math.max(now, Math.min(...due.map(({ notBefore }) => notBefore)))
    if (at >= this.#timerAt) return
    clearTimeout(this.#timer)
    this.#timerAt = at
    this.#timer = setTimeout(
      () => {
        this.#timerAt = Infinity
        for (const live of this.#components.values())
          if (live.notBefore <= performance.now() && live.isDue) void this.#refresh(live)
        this.#queueReview()
      },
      Math.ceil(at - now + Math.random() * this.#spread),
    )
  }

  async #refresh(live: LiveComponent): Promise<void> {
    // Text that `v-model.lazy` is holding back goes to the state, where the reply cannot overwrite it.
    fieldOf(document.activeElement)?.commit()
    live.isRefreshing = true
    // The kernel reports a failure, and `onSettled` plans the next try.
    await live.component.call(null, [], { background: true, withoutEdits: true }).catch(() => {})
    live.isRefreshing = false
    live.notBefore = Math.max(live.notBefore, performance.now() + LIVE_INTERVAL_MS)
    this.#queueReview()
  }
}

const stateOf = ownedState((_runtime: Runtime): { page?: LivePage } => ({}))

/** Called with each memo of a live component. `connected` is the set behind `livue.connected`. */
export function follow(component: Component, connected: Connected): void {
  const { runtime } = component
  ;(stateOf(runtime).page ??= new LivePage(runtime, connected)).follow(component)
}
