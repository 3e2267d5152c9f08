import { durationOf, type Modifiers } from '../../../protocol/src/modifiers.js'
import { ownedState } from './owned-state.js'

const ALPINE_WAIT = 250

/** The running debounce or throttle timer of a key, and the work that a throttle has kept for its end. */
const paceOf = ownedState<
  object,
  { waiting?: { timer: ReturnType<typeof setTimeout>; next?: () => unknown } }
>(() => ({}))

/**
 * Runs `work` as `.debounce` or `.throttle` says, with one timer for each `key`. A throttle drops
 * calls that come too soon. With `keepsLast`, the last of them runs when the wait ends.
 */
export function pace(key: object, modifiers: Modifiers, work: () => unknown, keepsLast?: boolean): void {
  const { debounce, throttle } = modifiers
  const state = paceOf(key)
  const earlier = state.waiting
  if (throttle && earlier) {
    if (keepsLast) earlier.next = work
    return
  }
  if (debounce || throttle) {
    clearTimeout(earlier?.timer)
    const end = (): void => {
      const { next } = state.waiting ?? {}
      state.waiting = undefined
      if (debounce) work()
      else if (next) pace(key, modifiers, next, true)
    }
    state.waiting = { timer: setTimeout(end, durationOf(modifiers, ALPINE_WAIT)) }
  }
  if (!debounce) work()
}
