import type { VNode } from 'vue'
import type { Component } from '../../kernel/component.js'
import { createUnshown } from '../../kernel/page.js'
import type { Runtime } from '../../kernel/runtime.js'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import type { JsonObject, Reply } from '../../../../protocol/src/wire.js'
import { loadLazily } from './lazy-batch.js'
import { whenNear } from '../../support/viewport.js'
import type { Child } from '../html/children.js'

/** Makes a component from another server. `written` are the attributes that it was placed with. */
export function createForeign(
  runtime: Runtime,
  reply: Reply,
  written: Record<string, string | undefined>,
  parent?: Component,
): Component {
  const placed = { ...reply, ref: written['data-livue-ref'], model: written['data-livue-model'] }
  const component = createUnshown(runtime, placed, parent)
  component.island = 'data-livue-island' in written
  return component
}

/** The props that make a `<livue-lazy>` placeholder load its component. A load that fails is tried again. */
export function whenDue(child: Child, { runtime, host }: Component): Record<string, unknown> {
  let isLoading = false
  let stop: Cleanup | undefined
  const load = async (): Promise<void> => {
    if (isLoading || child.isGone) return
    isLoading = true
    const { name, props, ref } = child.given as { name: string; props?: JsonObject; ref?: string }
    try {
      const reply = await loadLazily(runtime, { component: name, props: props ?? {} })
      if (!child.isGone)
        child.component.value = createForeign(runtime, reply, { 'data-livue-ref': ref }, host)
    } catch (error) {
      isLoading = false
      addEventListener('online', () => void load(), { once: true })
      if (!child.isGone) runtime.report(error, host)
    }
  }
  return {
    onVnodeMounted({ el }: VNode) {
      if (child.given.onLoad) void load()
      else stop = whenNear(el as Element, () => void load())
    },
    onVnodeUnmounted: () => stop?.(),
  }
}
