import { durationOf, type Modifiers } from '../../../protocol/src/modifiers.js'

const ALPINE_WAIT = 250
const waiting = new WeakMap<object, { timer: ReturnType<typeof setTimeout>; next?: () => unknown }>()

/**
 * Runs `work` as `.debounce` or `.throttle` says, counting the calls that share `key`. A throttle
 * drops what comes too soon, unless it `keepsLast`.
 */
export function pace(key: object, modifiers: Modifiers, work: () => unknown, keepsLast?: boolean): void {
  const { debounce, throttle } = modifiers
  const earlier = waiting.get(key)
  if (throttle && earlier) {
    if (keepsLast) earlier.next = work
    return
  }
  if (debounce || throttle) {
    clearTimeout(earlier?.timer)
    const end = (): void => {
      const { next } = waiting.get(key) ?? {}
      waiting.delete(key)
      if (debounce) work()
      else if (next) pace(key, modifiers, next, true)
    }
    waiting.set(key, { timer: setTimeout(end, durationOf(modifiers, ALPINE_WAIT)) })
  }
  if (!debounce) work()
}
