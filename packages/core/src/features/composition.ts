import { camelize, capitalize, type FunctionalComponent, type VNode } from 'vue'
import type { Component, Tag } from '../kernel/types.js'
import { modelErrorsOf } from '../../../protocol/src/model-errors.js'
import { mapValues } from '../../../protocol/src/values.js'
import { ownedState } from '../support/owned-state.js'
import { viewFeature } from './view-features/state.js'

type Listener = (data: unknown) => unknown

/** What a `<livue:…>` tag with slots or listeners is compiled to. */
const ChildTag: FunctionalComponent<{ place(tag: Tag): VNode }> = (props, { slots, attrs }) =>
  props.place({ slots, listeners: attrs })
ChildTag.inheritAttrs = false

/** The first message of each field that is bound to the parent, through any number of bindings. */
function modelErrors({ memo, parent }: Component): Record<string, unknown> {
  if (!parent) return {}
  const own = mapValues(parent.errors, ([first]) => first)
  return modelErrorsOf(memo.value, { ...modelErrors(parent), ...own })
}

/** The `.once` listeners on a child's tag that have been called. */
const spentFor = ownedState((_child: Component) => new Set<string>())

/** Calls the listeners on a child's tag. Vue's `emit` would drop an event whose reply also hides the child. */
function tellParent(child: Component, name: string, data: unknown): void {
  const listeners = child.tag.value?.listeners ?? {}
  const key = `on${capitalize(camelize(name))}`
  const once = spentFor(child).has(key) ? undefined : listeners[`${key}Once`]
  if (once) spentFor(child).add(key)
  const call = async (listener: Listener): Promise<unknown> => listener(data)
  for (const listener of [listeners[key] ?? [], once ?? []].flat() as Listener[])
    call(listener).catch((error: unknown) => child.runtime.report(error, child.parent))
}

/** Slots, listeners on a child's tag, and `$modelErrors`. */
export const installComposition = viewFeature('composition', (runtime) => {
  runtime.templates.helpers.ChildTag = ChildTag
  runtime.magics.set('$slots', ({ host }) => host?.tag.value?.slots ?? {})
  runtime.magics.set('$modelErrors', (component) => modelErrors(component.host ?? component))
  runtime.hooks.on('event', ({ sender, mode, name, data }) => {
    if (sender && mode === 'broadcast') tellParent(sender, name, data)
  })
  runtime.hooks.on('model:written', ({ component, field, value }) =>
    tellParent(component, `update:${component.memo.value.models?.[field] ? field : 'modelValue'}`, value),
  )
})
