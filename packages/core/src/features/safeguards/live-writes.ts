import { watch } from 'vue'
import { isSame, toPlain } from '../../../../protocol/src/values.js'
import type { JsonObject } from '../../../../protocol/src/wire.js'
import { createBatch } from '../../kernel/exchange.js'
import { realStateOf } from '../../kernel/guesses.js'
import { post } from '../../kernel/transport.js'
import type { Batch, Component, Runtime, Update } from '../../kernel/types.js'
import { backoffDelay, type Backoff } from '../../support/retry.js'
import { waitingEditsOf } from '../model/sync-timer.js'
import { navigationOf } from '../navigation/state.js'
import type { Notices } from './notices.js'
import { isTemporary } from './texts.js'

const BACKOFF: Backoff = { first: 1000, factor: 2, max: 15_000, jitter: 0.25 }

const isLiveSync = ({ calls }: Update): boolean => calls.some(({ ifDirty }) => ifDirty)

/** The update of this component that is under way. */
const updateOf = (component: Component): Update | undefined =>
  component.inFlight?.updates.find(
    (update) => update.component === component && !update.reply && !update.error,
  )

/** Sees that `v-model.live` edits reach the server: after a failure, and when their page or component goes. */
export class LiveWrites {
  /**
   * The fields of the live writes that failed. The server may have taken them and lost its reply, so they
   * are sent again even if the user has put the old value back.
   */
  readonly #failed = new Map<Component, Set<string>>()
  /** Updates that carry the fields of a failed write. */
  readonly #resends = new WeakSet<Update>()
  /** The last writes of destroyed components that are under way. */
  readonly #parting = new Set<Component>()
  /** Requests of which an attempt has failed. They may be waiting for a retry. */
  readonly #troubled = new WeakSet<Batch>()
  #failures = 0
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    readonly runtime: Runtime,
    readonly notices: Notices,
  ) {
    const { hooks } = runtime
    hooks.on('update:sending', (update) => {
      const fields = this.#failed.get(update.component)
      if (!fields || update.calls.every(({ detached, withoutEdits }) => detached || withoutEdits)) return
      for (const field of fields)
        if (field in update.sent) update.request.diffs[field] = update.sent[field] ?? null
      this.#resends.add(update)
    })
    hooks.on('component:destroyed', (component) => {
      if (!waitingEditsOf(runtime).delete(component)) return
      this.#addFailed(component, [])
      // Otherwise `onSettled` sends it, so that the older write cannot arrive last.
      if (!updateOf(component)) void this.#sendLast(component)
    })
    runtime.steps.request.wrap((batch, next) =>
      next().catch((error: unknown) => {
        this.#troubled.add(batch)
        throw error
      }),
    )

    addEventListener('online', () => this.#resend())
    addEventListener('beforeunload', (event) => {
      if (this.#mayLoseEdits) event.preventDefault()
      // Before the next page is requested, so that it can show the edit.
      this.#sendNow()
    })
    watch(navigationOf(runtime).pending, (visit) => visit && this.#sendNow(), { flush: 'sync' })
    // A phone may end a hidden page without another event.
    document.addEventListener('visibilitychange', () => document.hidden && this.#sendNow())
    addEventListener('pagehide', () => this.#onPageHide())
  }

  /** Returns whether the update's live edits will be sent again. */
  onSettled(update: Update): boolean {
    const { component, error, request } = update
    const isLive = isLiveSync(update) || this.#resends.has(update)
    const willResend = isLive && isTemporary(error)
    if (willResend) {
      this.#addFailed(component, Object.keys(request.diffs))
      this.#retryLater()
    } else if (component.destroyed) {
      if (this.#failed.has(component)) void this.#sendLast(component)
    } else if (this.#resends.has(update)) {
      // An action can fail before the edits that it carried are taken, so they then go alone.
      if (error && request.calls) this.#retryLater()
      else this.#forget(component)
      // A resend is background work, whose failures get no notice, but the edits in it are the user's.
      if (error && !request.calls) for (const call of update.calls) call.background = false
    }
    return willResend
  }

  /** Whether there are live edits that the server lacks, while it is known to be out of reach. */
  get #mayLoseEdits(): boolean {
    const { components } = this.runtime
    const isUnsent = (component: Component): boolean => {
      const update = updateOf(component)
      return waitingEditsOf(this.runtime).has(component) || (!!update && isLiveSync(update))
    }
    const isOutOfReach = (component: Component): boolean =>
      !navigator.onLine || (!!component.inFlight && this.#troubled.has(component.inFlight))
    return this.#failed.size > 0 || [...components].some((one) => isUnsent(one) && isOutOfReach(one))
  }

  #addFailed(component: Component, fields: string[]): void {
    this.#failed.set(component, new Set([...(this.#failed.get(component) ?? []), ...fields]))
  }

  #forget(component: Component): void {
    this.#failed.delete(component)
    if (this.#failed.size > 0) return
    this.#failures = 0
    this.notices.hide('unsent')
  }

  #retryLater(): void {
    this.notices.show('unsent')
    if (navigator.onLine)
      this.#timer ??= setTimeout(() => this.#resend(), backoffDelay(BACKOFF, ++this.#failures))
  }

  #resend(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (!navigator.onLine) return
    for (const component of this.#failed.keys()) {
      if (component.destroyed) void this.#sendLast(component)
      else
        void this.runtime.pool.add({ component, method: null, params: [], background: true }).catch(() => {})
    }
  }

  /** Sends what a timing modifier is holding back, and any queued call, in requests that outlive the page. */
  #sendNow(): void {
    const { pool } = this.runtime
    for (const component of waitingEditsOf(this.runtime))
      pool.add({ component, method: null, params: [], ifDirty: true }).catch(() => {})
    pool.flush({ keepalive: true })
  }

  /** The browser cancels the requests under way, so nothing can wait for its turn. */
  #onPageHide(): void {
    this.#sendNow()
    const isCancelled = (component: Component): boolean => {
      const update = updateOf(component)
      // A write that follows an action could undo what the action did.
      return !!update && !component.inFlight?.keepalive && isLiveSync(update) && !update.request.calls
    }
    const components = [...waitingEditsOf(this.runtime), ...this.#failed.keys()]
    for (const component of new Set([...components, ...[...this.runtime.components].filter(isCancelled)])) {
      const batch = this.#lastWriteOf(component)
      if (batch.body.updates?.length) post(batch).catch(() => {})
    }
  }

  /** A request with the component's edits, whose reply nobody applies. */
  #lastWriteOf(component: Component): Batch {
    // A destroyed component has not taken in its last reply, which may have changed guarded state.
    const last = component.destroyed ? component.newestUpdate : undefined
    const isAnswered = last?.reply && last !== component.lastUpdate
    const known = isAnswered ? last.sent : component.confirmed.value
    const doubtful = [
      ...(this.#failed.get(component) ?? []),
      ...Object.keys(updateOf(component)?.request.diffs ?? {}),
    ]
    const diffs: JsonObject = {}
    for (const field in known) {
      const value = toPlain(realStateOf(component)[field])
      if (doubtful.includes(field) || !isSame(value, known[field])) diffs[field] = value
    }
    const snapshot = (isAnswered && last.reply?.snapshot) || component.snapshot.value
    const updates = Object.keys(diffs).length > 0 ? [{ snapshot, diffs, method: null, params: [] }] : []
    return { ...createBatch(this.runtime), body: { updates }, keepalive: true }
  }

  async #sendLast(component: Component): Promise<void> {
    if (this.#parting.has(component)) return
    this.#parting.add(component)
    try {
      const batch = this.#lastWriteOf(component)
      if (batch.body.updates?.length) await post(batch)
      this.#forget(component)
    } catch (error) {
      if (isTemporary(error)) return this.#retryLater()
      this.#forget(component)
      this.runtime.report(error)
    } finally {
      this.#parting.delete(component)
    }
  }
}
