import {
  effectScope,
  shallowRef,
  type Directive,
  type DirectiveBinding,
  type EffectScope,
  type Ref,
  type VNode,
} from 'vue'
import type { Component, Runtime } from '../kernel/types.js'
import { directivesOn } from '../kernel/vue-internals.js'

/** Runs once per element, in an effect scope that ends with it. An element can have one directive several times. */
export type Attach<Target> = (
  element: Target,
  bindings: Ref<DirectiveBinding<string>[]>,
  component: Component,
) => void

/** Registers a directive whose code is loaded when a page first uses it. */
export function lazyDirective<Target extends Element>(
  runtime: Runtime,
  name: string,
  load: () => Promise<{ attach: Attach<Target> }>,
): void {
  const attached = new WeakMap<Element, [EffectScope, Ref<DirectiveBinding<string>[]>]>()
  const update = (element: Target, { dir, instance }: DirectiveBinding, vnode: VNode): void => {
    const own = directivesOn(vnode).filter((binding) => binding.dir === dir)
    const known = attached.get(element)
    if (known) return void (known[1].value = own)
    const scope = effectScope(true)
    const bindings = shallowRef(own)
    attached.set(element, [scope, bindings])
    load()
      .then(
        ({ attach }) =>
          scope.active &&
          scope.run(() => attach(element, bindings, runtime.componentOf(instance) as Component)),
      )
      .catch((error: unknown) => runtime.report(error))
  }
  const directive: Directive<Target> = {
    mounted: update,
    updated: update,
    unmounted: (element) => attached.get(element)?.[0].stop(),
  }
  runtime.directives[name] = directive
}
