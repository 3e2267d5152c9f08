import {
  defineComponent,
  onBeforeUnmount,
  toRaw,
  watch,
  type Component as VueComponent,
  type VNode,
} from 'vue'
import { ComponentImpl } from '../../kernel/component-impl.js'
import type { Component, Runtime } from '../../kernel/types.js'
import type { Scope } from '../../kernel/scope.js'
import { createTemplateScope } from '../../kernel/create-scope.js'
import { ownVNode } from '../../kernel/vue-component.js'
import { currentOrigin } from '../../support/call-origin.js'
import { currentInstance, publicInstanceOf } from '../../kernel/vue-internals.js'
import { viewFeature } from '../../features/view-features/state.js'
import { ownedState } from '../../support/owned-state.js'

const idsOf = ownedState((_runtime: Runtime) => ({ last: 0 }))

/** A component with no server side. */
export function createLocal(runtime: Runtime, parent?: Component): Component {
  const component = new ComponentImpl(runtime, `region-${++idsOf(runtime).last}`, 'x-data', parent)
  // A parent's `children` are those that its server knows of.
  parent?.children.delete(component.id)
  return component
}

/** Makes the component behind an `x-data` element. `data` gives its state, methods included. */
function createRegion(
  runtime: Runtime,
  data: (scope: Scope) => unknown,
  parent?: Component,
  outer?: Scope,
): Component {
  const region = createLocal(runtime, parent)
  const scope = createTemplateScope(Object.assign(region, { outer }, parent && { errors: parent.errors }))
  // As in Alpine, a handler's `$el` is the element that it stands on.
  Object.defineProperty(toRaw(region.provided), '$el', {
    get: () => currentOrigin(region.runtime) ?? region.el,
  })
  region.provided.$watch = (path: string, callback: () => void) => {
    const read = (): unknown => path.split('.').reduce((value, key) => value?.[key] as Scope, scope)
    region.onCleanup(watch(read, callback, { deep: true }))
  }

  const guarded = async (task: () => unknown): Promise<unknown> => task()
  const attempt = (task: () => unknown): void =>
    void guarded(task).catch((error) => runtime.report(error, region))
  const state = toRaw(region.state) as Scope & { init?(): unknown; destroy?(): unknown }
  attempt(() => {
    const given = data(scope)
    const members = Object.getOwnPropertyDescriptors(typeof given === 'function' ? given() : (given ?? {}))
    // As `this`, methods and getters have the whole scope: outer data and magics too.
    for (const member of Object.values(members) as Record<string, unknown>[]) {
      for (const [kind, value] of Object.entries(member)) {
        if (typeof value === 'function') member[kind] = value.bind(scope)
      }
    }
    Object.defineProperties(state, members)
    // A patch can delete a field. Its name must then give `undefined`, and not a global such as `open` or `status`.
    for (const name in members) region.provided[name] ??= undefined
  })
  region.announce()
  // Once it is on the page, so that `$el` and `$refs` are there.
  queueMicrotask(() => attempt(() => region.destroyed || state.init?.()))
  region.onCleanup(() => attempt(() => state.destroy?.()))
  return region
}

/** An `x-data` element inside a template. Its `render` prop gives the element for the region's scope. */
function regionComponent(runtime: Runtime): VueComponent {
  return defineComponent({
    name: 'LivueRegion',
    props: ['data', 'outer', 'render'],
    setup(props) {
      const parent = runtime.componentOf(publicInstanceOf(currentInstance()))
      const region = createRegion(runtime, props.data as () => unknown, parent, props.outer as Scope)
      onBeforeUnmount(() => region.destroy())
      return () => {
        region.outer = props.outer as Scope
        region.view.value = { scriptKey: '', render: props.render as (scope: Scope) => VNode }
        return ownVNode(region)
      }
    },
  })
}

export const installRegions = viewFeature('region', (runtime) => {
  runtime.templates.helpers.Region = regionComponent(runtime)
})
