import type { Component } from '../kernel/component.js'
import { warn } from '../kernel/errors.js'
import type { LivueHelper } from '../kernel/helper.js'
import type { Runtime } from '../kernel/runtime.js'
import { mapValues } from '../../../protocol/src/values.js'
import '../../../protocol/src/wire/children.js'
import { bind, endAt } from '../support/binding.js'

declare module '../kernel/helper.js' {
  interface LivueHelper {
    /** The `livue` objects of the children that were placed with a `ref`. */
    readonly refs: Record<string, LivueHelper | undefined>
  }
}

/** `@Reactive`, `@Modelable`, `@Island`, `model` and `ref`. */
export function children(runtime: Runtime): void {
  /** Laravel names a ref on the child's markup, and our server in the parent's memo. */
  const markedRefs = new WeakMap<Component, string>()
  const bound = new WeakSet<Component>()

  const refsOf = ({ memo, dialect, children: all }: Component): LivueHelper['refs'] => {
    const refs = mapValues(memo.value.refs ?? {}, (id) => all.get(id)?.helper)
    // The set is reactive, so a template that reads a ref follows a child that comes later.
    if (dialect.marksChildrenInMarkup)
      for (const child of runtime.components) {
        const name = markedRefs.get(child)
        if (name && all.get(child.id) === child) refs[name] = child.helper
      }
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
  runtime.hooks.on('message:sending', ({ component, request: { diffs } }) => {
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
    if (reply.ref) markedRefs.set(component, reply.ref)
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
