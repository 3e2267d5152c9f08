import * as Vue from 'vue'
import { createUnscopedVNode, slotHelpers } from '../vue-internals.js'
import type { Props } from './attributes.js'
import { elementVNode } from './elements.js'
import type { Guards } from './guards.js'
import { regionScope, type Scope } from './scope.js'
import { findByName, type Warn } from './server-vue.js'
import { renderSlot, slotsIn, type Slots } from './slots.js'
import { defaultContent, gapVNode, isInertTag, standInVNode } from './stand-ins.js'

/** A component's tag in a view, and the component if the server has it. */
class Tag {
  constructor(
    readonly name: string,
    readonly component?: Vue.Component,
    /** Differs from `name` for `<component :is>`. */
    readonly registeredAs = name,
  ) {}
}

const REGION = Symbol('region')
const CHILD_TAG = Symbol('child tag')

interface RegionProps {
  outer: Scope
  data: (scope: Scope) => unknown
  render: (scope: Scope) => Vue.VNode
}

const elementOrFragment = (
  type: string | typeof Vue.Fragment,
  props?: Props | null,
  children?: unknown,
): Vue.VNode =>
  typeof type === 'string' ? elementVNode(type, props, children) : Vue.createVNode(type, null, children)

const STATELESS = {
  ...slotHelpers,
  Fragment: Vue.Fragment,
  KeepAlive: new Tag('keep-alive'),
  Suspense: new Tag('suspense'),
  BaseTransition: new Tag('transition'),
  Region: REGION,
  ChildTag: CHILD_TAG,
  camelize: Vue.camelize,
  createCommentVNode: () => Vue.createCommentVNode(),
  createElementBlock: elementOrFragment,
  createElementVNode: elementOrFragment,
  createTextVNode: Vue.createTextVNode,
  guardReactiveProps: Vue.guardReactiveProps,
  mergeProps: Vue.mergeProps,
  // As in the browser, a class that a hole left empty is dropped.
  normalizeClass: (value: unknown) => (value == null ? value : Vue.normalizeClass(value)),
  normalizeProps: Vue.normalizeProps,
  normalizeStyle: Vue.normalizeStyle,
  openBlock() {},
  renderSlot,
  toDisplayString: Vue.toDisplayString,
}

/** What a component's compiled templates know as `Vue`. `imported` are its own components, which come before the app's. */
export function createRenderHelpers(
  guards: Guards,
  imported: Record<string, Vue.Component> | undefined,
  warn: Warn,
): Record<string, unknown> {
  const { vue, budget } = guards
  let tags: Map<string, Tag> | undefined

  function resolveComponent(name: string): Tag {
    let tag = tags?.get(name)
    if (!tag) {
      tag = tagFor(name, findByName(imported, name) ?? vue.component(name))
      ;(tags ??= new Map()).set(name, tag)
    }
    return tag
  }

  function tagFor(name: string, component?: Vue.Component): Tag {
    if (component) vue.noteUse(component, name, warn)
    return new Tag(name, component)
  }

  /** `<component :is>`. The value may be user text, so it is never printed unless it is a harmless element's name. */
  function resolveDynamicComponent(is: unknown): Tag | string {
    if (typeof is !== 'string') return new Tag('component')
    const { component } = resolveComponent(is)
    return component ? new Tag('component', component, is) : isInertTag(is) ? is : new Tag('component')
  }

  function createVNode(type: Tag | string | symbol, props?: Props | null, children?: unknown): Vue.VNode {
    if (type === CHILD_TAG) return (props as { place(slots: Slots): Vue.VNode }).place(slotsIn(children))
    if (type === REGION) {
      const { outer, data, render } = props as unknown as RegionProps
      return render(regionScope(outer, data))
    }
    if (!(type instanceof Tag))
      return elementOrFragment(type as string, props, children == null ? children : defaultContent(children))
    if (!type.component || vue.failed.has(type.component)) return standInVNode(type.name, props, children)
    if (!vue.asyncComponents.isReady(type.component, type.registeredAs, warn))
      return standInVNode(type.name, props, children)
    budget.countComponent()
    return createUnscopedVNode(type.component, props, children)
  }

  return {
    ...STATELESS,
    createBlock: createVNode,
    createVNode,
    renderList: (source: unknown, row: () => Vue.VNode) => guards.rows(source, row, gapVNode),
    resolveComponent,
    resolveDynamicComponent,
  }
}
