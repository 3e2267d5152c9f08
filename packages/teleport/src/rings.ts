import { inject, provide, type ComponentInternalInstance, type InjectionKey } from 'vue'
import { findTarget } from './endpoint.js'
import type { Endpoints } from './wormhole.js'

type Target = ComponentInternalInstance | undefined

/** The targets in whose own slots a component stands. Content injects from its origin, so it has the origin's. */
const enclosingKey: InjectionKey<Target[]> = Symbol()

/** The names that a target's slots have sent to. They are kept, as a ring of fallbacks is never all on show at once. */
const sentTo = new WeakMap<object, Set<string | undefined>>()

/** @internal */
export function provideEnclosingTarget(target: ComponentInternalInstance): void {
  sentTo.set(target, new Set())
  provide(enclosingKey, [...inject(enclosingKey, []), target])
}

/** @internal Gives a check of whether sending to a name would, through other targets' fallbacks, remove the sender. */
export function useRingCheck(endpoints: Endpoints): (name?: string) => boolean {
  const enclosing = inject(enclosingKey, [])
  return (name) => {
    for (const target of enclosing) sentTo.get(target!)!.add(name)
    const reached = new Set([findTarget(endpoints, name)])
    for (const target of reached)
      sentTo.get(target!)?.forEach((next) => reached.add(findTarget(endpoints, next)))
    return enclosing.some((target) => reached.has(target))
  }
}
