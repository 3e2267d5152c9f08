import type { Component } from '../kernel/component.js'
import type { LivueHelper } from '../kernel/helper.js'
import type { Runtime } from '../kernel/runtime.js'
import '../shared/wire/children.js'
import { bind, endAt } from './binding.js'

declare module '../kernel/component.js' {
  interface Component {
    /** From Laravel's `data-livue-ref` and `data-livue-model`. Our server says the same in the memo. */
    ref?: string
    model?: string
  }
}
declare module '../kernel/helper.js' {
  interface LivueHelper {
    /** The `livue` objects of the children that were placed with a `ref`. */
    readonly refs: Record<string, LivueHelper | undefined>
  }
}

/** A region of plain HTML can stand between a child and the server component that placed it. */
const ownerOf = ({ parent }: Component): Component | undefined =>
  parent && (parent.snapshot.value ? parent : ownerOf(parent))

function refsOf(component: Component): LivueHelper['refs'] {
  const refs: LivueHelper['refs'] = {}
  for (const [name, id] of Object.entries(component.memo.value.refs ?? {}))
    refs[name] = component.children.get(id)?.helper
  if (!component.memo.value.v)
    for (const child of component.runtime.components)
      if (child.ref && ownerOf(child) === component) refs[child.ref] = child.helper
  return refs
}

/** `@Reactive`, `@Modelable`, `@Island`, `model` and `ref`. */
export function children(runtime: Runtime): void {
  runtime.hooks.on('component:created', (component) => {
    const { v: isOurs, island, reactive, modelable, model = component.model } = component.memo.value
    const owner = ownerOf(component)
    if (island) component.island = true
    if (isOurs && (reactive || model)) component.linked = true
    if (owner && modelable && model) {
      // Laravel's `$modelUpdate` event repeats the child's new state, so this serves it too.
      bind(
        component,
        endAt(component.state, () => modelable),
        endAt(owner.state, () => component.memo.value.model ?? model),
      )
    }
    Object.defineProperty(component.helper, 'refs', { get: () => refsOf(component) })
  })
}
