import { camelize, capitalize, type FunctionalComponent, type VNode } from 'vue'
import type { Component, Runtime, Tag } from '../kernel/types.js'
import { warn } from '../kernel/errors.js'
import type { LivueHelper } from '../kernel/helper.js'
import { mapValues } from '../../../protocol/src/values.js'
import { isLinked, modelErrorsOf, modelsOf } from '../../../protocol/src/wire/children.js'
import { bind, endIn } from '../support/binding.js'
import { ownedState } from '../support/owned-state.js'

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

/** What a `<livue:…>` tag with slots or listeners is compiled to. */
const ChildTag: FunctionalComponent<{ place(tag: Tag): VNode }> = (props, { slots, attrs }) =>
  props.place({ slots, listeners: attrs })
ChildTag.inheritAttrs = false

/** The first message of each field that is bound to the parent, through any number of bindings. */
function modelErrors({ memo, parent }: Component): Record<string, unknown> {
  if (!parent) return {}
  return modelErrorsOf(memo.value, {
    ...modelErrors(parent),
    ...mapValues(parent.errors, ([first]) => first),
  })
}

/** `@Reactive`, `@Modelable`, `@Island`, and what a child's tag gives it: slots, listeners, `v-model` and `ref`. */
export function children(runtime: Runtime): void {
  /** For each child, the fields that are bound and the `.once` listeners that have been called. */
  const doneFor = ownedState((_child: Component) => new Set<string>())
  const isFirst = (component: Component, what: string): boolean =>
    doneFor(component).size < doneFor(component).add(what).size

  // Not Vue's `emit`, which would drop an event whose reply also hides the child.
  function tellParent(component: Component, name: string, data?: unknown): void {
    const listeners = component.tag.value?.listeners ?? {}
    const key = `on${capitalize(camelize(name))}`
    const once = listeners[`${key}Once`] && isFirst(component, `@${key}`) && listeners[`${key}Once`]
    for (const listener of [listeners[key], once].flat() as (false | ((data: unknown) => unknown))[])
      if (listener) (async () => listener(data))().catch((error) => runtime.report(error, component.parent))
  }

  runtime.templates.helpers.ChildTag = ChildTag
  runtime.magics.set('$slots', ({ host }) => host?.tag.value?.slots ?? {})
  runtime.magics.set('$modelErrors', (component) => modelErrors(component.host ?? component))
  runtime.hooks.on('event', ({ sender, mode, name, data }) => {
    if (sender && mode === 'broadcast') tellParent(sender, name, data)
  })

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
      if (!parent || !isFirst(component, field)) continue
      const [read, write] = endIn(parent, () => Object.fromEntries(models())[field])
      bind(
        component,
        endIn(component, () => field),
        [
          read,
          (value) => {
            write(value)
            tellParent(component, `update:${memo.value.models?.[field] ? field : 'modelValue'}`, value)
          },
        ],
      )
    }
  })
}
