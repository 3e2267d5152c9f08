import { computed } from 'vue'
import type { Call, Component } from '../../kernel/types.js'
import { ownedState } from '../../support/owned-state.js'
import { navigationOf } from '../navigation/state.js'
import { busyOf, isAwaited, targetOf } from './busy.js'

const callsUnder = (component: Component): Call[] => [
  ...component.pending,
  ...[...component.children.values()].flatMap(callsUnder),
]

/** The pending calls of a component and its descendants. Computed, as every row of a list asks. */
const pendingUnder = ownedState((component: Component) => computed(() => callsUnder(component)))

/** For `v-loading.own`: whether the user is waiting for something that began inside this element. */
export function isBusyInside(
  component: Component,
  targets: string[],
  element: Element,
  ignoresTyping: boolean,
): boolean {
  const { host, runtime } = component
  const isInside = (origin?: Element): boolean => element.contains(origin ?? null)
  const calls = pendingUnder(host ?? component).value.filter(({ origin }) => isInside(origin))
  if (targets.length > 0) return calls.some((call) => targets.includes(targetOf(call)))
  return (
    calls.some((call) => isAwaited(call) && !(ignoresTyping && call.ifDirty)) ||
    [...busyOf(runtime).requests].some((request) => isAwaited(request) && isInside(request.element)) ||
    isInside(navigationOf(runtime).pending.value?.trigger.element)
  )
}
