import { watch } from 'vue'
import { activityOf } from '../../compat/gale/magics/activity.js'
import type { Component, Runtime, Update } from '../../kernel/types.js'
import { holdRefusalsWhileLeaving, reloadEarlierUsersPage } from './departure.js'
import { FailureNotices } from './failure-notices.js'
import { LiveWrites } from './live-writes.js'
import { Notices } from './notices.js'

/** A stream that reconnects within this many milliseconds gets no notice. */
const RECONNECT_GRACE = 1500

export interface Safeguards {
  onFailure(this: void, error: unknown, component?: Component): void
  onSettled(this: void, update: Update): void
}

function showReconnecting(runtime: Runtime, notices: Notices): void {
  const { retrying } = activityOf(runtime)
  watch(
    () => retrying.size > 0,
    (isRetrying, _, onCleanup) => {
      if (!isRetrying) return notices.hide('reconnecting')
      const timer = setTimeout(() => notices.show('reconnecting'), RECONNECT_GRACE)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )
}

export function start(runtime: Runtime): Safeguards {
  const notices = new Notices(runtime)
  const failures = new FailureNotices(runtime, notices)
  const writes = new LiveWrites(runtime, notices)
  showReconnecting(runtime, notices)
  holdRefusalsWhileLeaving(runtime)
  reloadEarlierUsersPage(runtime)
  return {
    onFailure: (error, component) => void failures.consider(error, component),
    onSettled(update) {
      failures.onSettled(update, writes.onSettled(update))
    },
  }
}
