import type { Store } from './store.js'

/** At most `max` in a window of `seconds`. A window opens at the first use after the last one ended. */
export interface Allowance {
  /** A store key, which names what is counted and for whom. */
  key: string
  max: number
  seconds: number
}

/** Counters outlive their window by this much, so that a process whose clock is behind still finds them. */
const CLOCK_MARGIN_SECONDS = 60

/** The end of the current window, in milliseconds since 1970. All processes agree on it. */
async function windowEnd(store: Store, { key, seconds }: Allowance): Promise<number> {
  const [now, length] = [Date.now(), seconds * 1000]
  let start = await store.get(key)
  if (start === undefined && !(await store.add(key, String(now), Math.ceil(seconds))))
    start = await store.get(key)
  const opened = Number(start ?? now)
  // A store may expire the entry late. The windows then follow one another.
  return opened + (Math.max(0, Math.floor((now - opened) / length)) + 1) * length
}

/**
 * `increment` for a store that has none. Entry N holds the total after the Nth use, and `add` lets only one
 * caller write each. Uses past `max` are not written, so a flood of them does not fill the store.
 */
async function append(store: Store, key: string, amount: number, max: number, ttl: number): Promise<number> {
  // The entry at `key` only says where to start looking, so it may be stale.
  let [position = 0, total = 0] = (await store.get(key))?.split(' ').map(Number) ?? []
  while (total + amount <= max) {
    const entry = `${key}:${++position}`
    if (await store.add(entry, String(total + amount), ttl)) {
      await store.set(key, `${position} ${total + amount}`, ttl)
      break
    }
    total = Number((await store.get(entry)) ?? Infinity)
  }
  return total + amount
}

/** Uses `amount` of an allowance. If that goes over it, returns the whole seconds until it is renewed. */
export async function spend(store: Store, allowance: Allowance, amount = 1): Promise<number | undefined> {
  const end = await windowEnd(store, allowance)
  const secondsLeft = Math.max(1, Math.ceil((end - Date.now()) / 1000))
  const [key, ttl] = [`${allowance.key}:${end}`, secondsLeft + CLOCK_MARGIN_SECONDS]
  const total = await (store.increment?.(key, amount, ttl) ?? append(store, key, amount, allowance.max, ttl))
  return total <= allowance.max ? undefined : secondsLeft
}
