// A ring: an origin in target A's fallback sends to B, and one in B's fallback sends to A. Content
// replaces a fallback, so each origin would unmount the other, without end.
import { inject, provide, type InjectionKey } from 'vue'
import { findTarget } from './endpoint.js'
import type { Destinations, Endpoints } from './wormhole.js'

/** One entry for each target in whose slots a component is written. */
const enclosingKey: InjectionKey<Destinations[]> = Symbol()

/** @internal Call it in a target's `setup`. The origins in that target's slots fill the set that it returns. */
export function collectDestinations(): Destinations {
  const destinations: Destinations = new Set()
  provide(enclosingKey, [...inject(enclosingKey, []), destinations])
  return destinations
}

/** @internal Call it in an origin's `setup`. The result tells whether sending to a name would close a ring. */
export function useRingCheck(endpoints: Endpoints): (name?: string) => boolean {
  const enclosing = inject(enclosingKey, [])
  const destinationsOf = (name?: string) => findTarget(endpoints, name)?.destinations
  return (name) => {
    // Names are never removed, because the origins of a ring are never all mounted at once.
    for (const destinations of enclosing) destinations.add(name)
    // A breadth-first search: the loop also visits what it adds to the set.
    const reached = new Set([destinationsOf(name)])
    for (const destinations of reached) destinations?.forEach((next) => reached.add(destinationsOf(next)))
    return enclosing.some((destinations) => reached.has(destinations))
  }
}
