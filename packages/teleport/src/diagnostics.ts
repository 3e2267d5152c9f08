import { warn, watch } from 'vue'

/** @internal */
export function assertWormhole(value: unknown, receiver: string): void {
  if (!(value instanceof Set)) {
    throw new TypeError(
      `${receiver} was given something that is not a wormhole. Pass the result of createWormhole().`,
    )
  }
}

/** @internal Checks after the DOM update, so that a conflict that exists only during the update causes no warning. */
export function warnWhen(describeProblem: () => string | false | null | undefined): void {
  watch(describeProblem, (problem) => problem && warn(problem), { flush: 'post' })
}
