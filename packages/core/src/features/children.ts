import type { Component, Runtime } from '../kernel/types.js'
import { warn } from '../kernel/errors.js'
import type { LivueHelper } from '../kernel/helper.js'
import { mapValues } from '../../../protocol/src/values.js'
import { isLinked, modelsOf } from '../../../protocol/src/wire/children.js'
import { bind, endIn } from '../support/binding.js'
import { ownedState } from '../support/owned-state.js'

declare module '../kernel/types.js' {
  interface RuntimeEvents {
    /** A change to a child's bound field has reached its parent's state. */
    'model:written': { component: Component; field: string; value: unknown }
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

/** `@Reactive`, `@Modelable`, `@Island`, `v-model` and `ref`. */
export function children(runtime: Runtime): void {
  const boundFieldsOf = ownedState((_child: Component) => new Set<string>())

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
    const { reactive = [], modelable, modelables = [modelable] } = component.memo.value
    for (const field of reactive) {
      if (!component.dialect.linksChildren || modelables.includes(field) || !(field in diffs)) continue
      delete diffs[field]
      warn(`<${component.name}> cannot change the reactive "${field}". Use @Modelable(), or a copy.`)
    }
  })
  runtime.hooks.on('reply:received', ({ component, reply }) => {
    const { parent, memo, dialect } = component
    if (dialect.linksChildren && isLinked(memo.value)) component.linked = true
    if (reply.rootAttributes) component.tag.value = { attributes: reply.rootAttributes }
    // Laravel's `$modelUpdate` event repeats the child's new state, so this serves it too.
    const models = (): [string, string][] => modelsOf({ model: reply.model, ...memo.value })
    for (const [field] of models()) {
      if (!parent || boundFieldsOf(component).has(field)) continue
      boundFieldsOf(component).add(field)
      const [read, write] = endIn(parent, () => Object.fromEntries(models())[field])
      bind(
        component,
        endIn(component, () => field),
        [
          read,
          (value) => {
            write(value)
            runtime.notify('model:written', { component, field, value }, component)
          },
        ],
      )
    }
  })
}
