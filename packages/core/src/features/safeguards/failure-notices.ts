import { nextTick, watch } from 'vue'
import type { LiVueError } from '../../kernel/errors.js'
import type { Call, Component, Runtime, Update } from '../../kernel/types.js'
import { isSame } from '../../../../protocol/src/values.js'
import { takenFailuresOf } from '../../support/taken-failures.js'
import { navigationOf } from '../navigation/state.js'
import type { Notices } from './notices.js'
import { kindOf, type NoticeKind } from './texts.js'

interface Shown {
  /** The calls that failed and have not been made again with success. Absent if the failure was not an update's. */
  calls?: Call[]
  /** The calls that were already waiting, which are thus no second try. */
  earlier: Set<Call>
}

const isSameCall = (a: Call, b: Call): boolean =>
  a.component === b.component && (a.method === null || (a.method === b.method && isSame(a.params, b.params)))

/** Shows the failures that nothing else takes, and takes a notice away once a second try has worked. */
export class FailureNotices {
  /** The user's calls that an error has failed. One lost request can fail several components. */
  readonly #failedCalls = new WeakMap<object, Call[]>()
  readonly #shown = new Map<NoticeKind, Shown>()
  #offlineSince = navigator.onLine ? Infinity : 0
  /** The errors of requests that were made offline, and so never left. */
  readonly #neverSent = new WeakSet<object>()

  constructor(
    readonly runtime: Runtime,
    readonly notices: Notices,
  ) {
    addEventListener('offline', () => (this.#offlineSince = performance.now()))
    addEventListener('online', () => (this.#offlineSince = Infinity))

    // An in-app visit ends the notices that the user saw before it, as a full load does.
    let seen: [NoticeKind, Shown][] = []
    watch(navigationOf(runtime).pending, (visit) => visit && (seen = [...this.#shown]), { flush: 'sync' })
    addEventListener(
      'livue:navigated',
      () => {
        for (const [kind, shown] of seen.splice(0))
          if (kind !== 'unknown' && this.#shown.get(kind) === shown) notices.hide(kind)
      },
      true,
    )
  }

  /** `willResend`: the update's live edits are sent again, and have a notice of their own. */
  onSettled(update: Update, willResend: boolean): void {
    const { error, calls, component, sentAt } = update
    if (!(error instanceof Object)) return this.#onSuccess(update)
    const failed = calls.filter(({ background, ifDirty }) => !background && !(ifDirty && willResend))
    this.#failedCalls.set(error, [...(this.#failedCalls.get(error) ?? []), ...failed])
    if (sentAt >= this.#offlineSince && (error as LiVueError).code === 'network') this.#neverSent.add(error)
    // The kernel reports nothing for a component that is gone, but its user still takes the action for done.
    if (component.destroyed && failed.some(({ method }) => method)) this.runtime.report(error)
  }

  async consider(error: unknown, component?: Component): Promise<void> {
    // The update settles first, and then views render, which is when they take a failure.
    await Promise.resolve()
    await nextTick()
    const { runtime } = this
    const key = Object(error) as object
    const calls = this.#failedCalls.get(key)
    if (runtime.errorHandlers.size > 0 || takenFailuresOf(runtime).has(key) || calls?.length === 0) return
    let kind = this.#neverSent.has(key) ? 'offline' : kindOf(error)
    // With no action there is nothing to check, and the next update settles it.
    if (kind === 'unknown' && calls?.every(({ method }) => !method)) kind = 'unreachable'
    if (kind === 'expired' && runtime.hooks.listeners('page:expired').length > 0) return
    const before = this.#shown.get(kind)
    const canEnd = calls && kind !== 'unknown' && (!before || before.calls)
    this.#shown.set(kind, {
      calls: canEnd ? [...(before?.calls ?? []), ...calls] : undefined,
      earlier: new Set(component?.pending),
    })
    this.notices.show(kind, error, () => this.#shown.delete(kind))
  }

  #onSuccess({ calls }: Update): void {
    for (const [kind, shown] of this.#shown) {
      const repeats = calls.filter((call) => !call.background && !shown.earlier.has(call))
      shown.calls &&= shown.calls.filter((failed) => !repeats.some((call) => isSameCall(failed, call)))
      if (shown.calls?.length === 0) this.notices.hide(kind)
    }
  }
}
