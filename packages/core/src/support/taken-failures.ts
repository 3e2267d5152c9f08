import type { Runtime } from '../kernel/types.js'
import { ownedState } from './owned-state.js'

/** Failures that the page shows or handles by itself, and that so need no notice. */
export const takenFailuresOf = ownedState((_runtime: Runtime) => new WeakSet<object>())

export function takeFailure(runtime: Runtime, error: unknown): void {
  if (error instanceof Object) takenFailuresOf(runtime).add(error)
}
