import type { ElementNode } from '@vue/compiler-dom'

export const TELEPORT_TAG = 'livue-teleport'

/** Swaps Vue's Teleport for one that waits for its target. */
export function rewriteTeleport(element: ElementNode): void {
  if (element.tag === 'Teleport' || element.tag === 'teleport') element.tag = TELEPORT_TAG
}
