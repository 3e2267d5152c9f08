import { warn, watch, type ComponentInternalInstance } from 'vue'

/** @internal */
export function assertWormhole(value: unknown, receiver: string): void {
  if (!(value instanceof Set)) {
    throw new TypeError(
      `${receiver} was given something that is not a wormhole. Pass the result of createWormhole().`,
    )
  }
}

/** @internal The component whose template or subtree holds `instance`, for messages. */
export function describePlace(instance: ComponentInternalInstance): string {
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    const name = ancestor.type.name ?? ancestor.type.__name
    if (name && !/^(Teleport|BaseTransition|Transition|KeepAlive|content$)/.test(name)) return `<${name}>`
  }
  return 'an unnamed component'
}

/** @internal Warns once the page has settled, so that a conflict that lasts only mid-update passes in silence. */
export function warnWhen(describeProblem: () => string | false | null | undefined): void {
  watch(describeProblem, (problem) => problem && warn(problem), { flush: 'post' })
}
