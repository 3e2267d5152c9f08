import type { VNode } from 'vue'
import type { Component, Runtime } from '../../kernel/types.js'
import { createUnshown } from '../../kernel/page.js'
import type { Cleanup } from '../../../../protocol/src/hooks.js'
import type { JsonObject, Reply, Snapshot } from '../../../../protocol/src/wire.js'
import { loadLazily } from './lazy-batch.js'
import { whenNear } from '../../support/viewport.js'
import type { Child } from '../html/source.js'
import { isSame } from '../../../../protocol/src/values.js'
import { dialectOf } from '../../kernel/dialect.js'
import { receive } from '../../kernel/receive.js'
import { detach } from '../html/code.js'

/** Creates a Laravel component. `written` are the attributes of its root element. */
export function createForeign(
  runtime: Runtime,
  reply: Reply,
  written: Record<string, string | undefined>,
  parent?: Component,
): Component {
  const marked = { ...reply, ref: written['data-livue-ref'], model: written['data-livue-model'] }
  const component = createUnshown(runtime, marked, parent)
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

/** Gives a child the values that its parent's new render has for its `@Reactive` props. */
export function passReactiveProps(
  child: Child,
  given: JsonObject,
  snapshot: string | undefined,
  html: string,
): void {
  const component = child.component.value
  const before = child.given
  child.given = given
  if (!component || !snapshot) return
  const { memo } = JSON.parse(snapshot) as Snapshot
  const changed = dialectOf(memo).linksChildren
    ? []
    : (memo.reactive ?? []).filter((prop) => !isSame(before[prop], given[prop]))
  if (changed.length === 0) return
  if (!component.lastUpdate && component.pending.size === 0) {
    // It has no state of its own to lose, so the fresh mount is just what a request would give.
    receive({ component, reply: { snapshot, html: detach(html) } })
  } else {
    for (const prop of changed) component.state[prop] = given[prop]
    void component.call(null)
  }
}
