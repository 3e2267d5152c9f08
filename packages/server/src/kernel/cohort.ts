import { setImmediate } from 'node:timers/promises'

/** A larger cohort gains little, and its members are in memory together and wait for each other. */
export const MAX_COHORT = 32

let gathering: { start: Promise<void>; size: number } | undefined

/**
 * Waits until the event loop has read every request that is ready. Those then go through each stage
 * together, while its code is in the processor's caches, and not one by one between system calls.
 */
export function joinCohort({ headers }: Request): Promise<void> | undefined {
  // A request that a test made in this process has no length, and that test may have stopped the timers.
  if (!headers.has('content-length')) return undefined
  if (!gathering || gathering.size === MAX_COHORT) {
    const start = setImmediate().then(() => {
      if (gathering?.start === start) gathering = undefined
    })
    gathering = { start, size: 0 }
  }
  gathering.size++
  return gathering.start
}
