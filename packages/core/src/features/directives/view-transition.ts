import { onScopeDispose, watchEffect, type DirectiveBinding, type Ref } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import { withViewTransition } from '../../support/view-transition.js'
import { ownedState } from '../../support/owned-state.js'

const transitionsOf = ownedState((_runtime: Runtime) => ({
  /** For each component, how many of its elements have `v-transition`, and the function that removes its wrapper. */
  animated: new WeakMap<Component, { count: number; stop(): void }>(),
  lastId: 0,
}))

/** `v-transition`: names an element for view transitions, and applies its component's replies inside one. */
export function viewTransition(
  element: HTMLElement,
  bindings: Ref<DirectiveBinding<unknown>[]>,
  { host, runtime }: Component,
): void {
  const transitions = transitionsOf(runtime)
  const { animated } = transitions
  const fallback = `livue-${++transitions.lastId}`
  const isSkipped = bindings.value[0]?.modifiers.skip
  watchEffect(() => {
    const name = bindings.value[0]?.value
    const own = typeof name === 'string' && name ? CSS.escape(name) : fallback
    element.style.viewTransitionName = isSkipped ? 'none' : own
  })
  if (!host || isSkipped) return

  const own = animated.get(host) ?? {
    count: 0,
    stop: runtime.steps.apply.wrap(({ component, reply }, next) => {
      const changesView = ['view', 'html', 'fragments'].some((field) => field in reply)
      // `@Transition` on the action takes precedence.
      const isDecided = /"(transitionType|skipTransition)"/.test(reply.snapshot)
      return component === host && changesView && !isDecided ? withViewTransition(null, next, host) : next()
    }),
  }
  animated.set(host, own)
  own.count++
  onScopeDispose(() => {
    if (--own.count === 0 && animated.delete(host)) own.stop()
  })
}
