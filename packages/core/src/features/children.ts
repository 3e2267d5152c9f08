import type { Component, Runtime } from '../kernel/types.js'
import { warn } from '../kernel/errors.js'
import type { LivueHelper } from '../kernel/helper.js'
import { mapValues } from '../../../protocol/src/values.js'
import '../../../protocol/src/wire/children.js'
import { bind, endAt } from '../support/binding.js'

declare module '../kernel/types.js' {
  interface RuntimeEvents {
    /** `livue.refs` is being read. A listener can add children to `refs`. */
    'refs:collecting': { component: Component; refs: LivueHelper['refs'] }
  }
}

declare module '../kernel/helper.js' {
  interface LivueHelper {
    /** The `livue` objects of the children that were placed with a `ref`. */
    readonly refs: Record<string, LivueHelper | undefined>
  }
}

/** `@Reactive`, `@Modelable`, `@Island`, `model` and `ref`. */
export function children(runtime: Runtime): void {
  const bound = new WeakSet<Component>()

  const refsOf = (component: Component): LivueHelper['refs'] => {
    const refs = mapValues(component.memo.value.refs ?? {}, (id) => component.children.get(id)?.helper)
    runtime.notify('refs:collecting', { component, refs }, component)
    return refs
  }

  runtime.hooks.on(
    'component:created',
    (component) => (component.island ||= component.memo.value.island === true),
  )
  runtime.hooks.on('helper:created', (component) =>
    Object.defineProperty(component.helper, 'refs', { get: () => refsOf(component) }),
  )
  // Our server refuses these writes, so one slip would fail all of the child's later requests.
  runtime.hooks.on('update:sending', ({ component, request: { diffs } }) => {
    const { reactive = [], modelable } = component.memo.value
    for (const field of reactive) {
      if (!component.dialect.linksChildren || field === modelable || !(field in diffs)) continue
      delete diffs[field]
      warn(`<${component.name}> cannot change the reactive "${field}". Use @Modelable(), or a copy.`)
    }
  })
  runtime.hooks.on('reply:received', ({ component, reply }) => {
    const { parent, memo, dialect } = component
    const { reactive, modelable, model = reply.model } = memo.value
    if (dialect.linksChildren && (reactive || modelable)) component.linked = true
    if (!parent || !modelable || !model || bound.has(component)) return
    bound.add(component)
    // Laravel's `$modelUpdate` event repeats the child's new state, so this serves it too.
    bind(
      component,
      endAt(component.state, () => modelable),
      endAt(parent.state, () => (dialect.marksChildrenInMarkup ? model : memo.value.model)),
    )
  })
}
