import { Fragment, createCommentVNode, createTextVNode, createVNode, type ComputedRef, type VNode } from 'vue'
import { ALL_CHANGED, bitOf } from '../../../../protocol/src/changes.js'
import { isSame } from '../../../../protocol/src/values.js'
import {
  FIRST_DYNAMIC,
  type WireChild,
  type WireValue,
  type WireView,
} from '../../../../protocol/src/wire.js'
import type { Component, Tag } from '../types.js'
import type { Scope } from '../scope.js'
import { componentVNode } from '../vue-component.js'
import { isPart } from './chunks.js'
import { matchRows, type RowKey } from './rows.js'
import type { DynamicRenderer, Templates } from './templates.js'
import { fencedVNode } from './vnodes.js'
import { computedVNode, markReusable } from '../vue-internals.js'

export interface ViewContext {
  component: Component
  scope: Scope
  /** Whether vnodes are cached. False inside a `v-for` or a slot, where one value may be rendered many times. */
  keeps: boolean
}

/** What a template keeps between renders, and the values that it was last rendered from. */
type RenderCache = unknown[] & { renderedFrom?: WireView }

/** True if the value renders the same whatever the state, so that nothing need be tracked for it. */
function isInert(value: WireValue | undefined, templates: Templates): boolean {
  if (!isPart(value)) return true
  if (!Array.isArray(value)) return 'd' in value || 'u' in value
  for (let index = FIRST_DYNAMIC; index < value.length; index++)
    if (!isInert(value[index], templates)) return false
  return templates.get(value[0]).pure === true
}

/** The bits of the dynamics that may render differently than they did with the values `before`. */
function changesSince(before: WireView, values: WireView, templates: Templates): number {
  let changed = 0
  for (let index = FIRST_DYNAMIC; index < values.length; index++) {
    const value = values[index]
    if (isPart(value) ? !isInert(value, templates) || !isSame(before[index], value) : value !== before[index])
      changed |= bitOf(index)
  }
  return changed
}

function kindOf(value: WireValue): string {
  return Array.isArray(value)
    ? value[0]
    : !isPart(value)
      ? 'text'
      : 'l' in value
        ? 'list'
        : 'n' in value
          ? 'named'
          : 'leaf'
}

/**
 * One value at one position in a view. While the value and the state that it reads stay the same,
 * it gives the same vnode, and Vue skips it without comparing its children.
 */
export class ViewNode implements DynamicRenderer {
  /** Its child nodes: by the dynamic's index for a template, in order for a list. */
  #inner: ViewNode[]
  #cache: RenderCache
  #vueKey: string
  #fixed?: VNode
  #tracked?: ComputedRef<VNode>

  constructor(
    readonly context: ViewContext,
    public value: WireValue,
    readonly key: RowKey,
    previous?: ViewNode,
  ) {
    const kind = kindOf(value)
    const continued = previous && kindOf(previous.value) === kind ? previous : undefined
    this.#inner = continued ? continued.#inner : []
    this.#cache = continued ? continued.#cache : []
    // Vue must never patch one template into another, nor one child into another.
    this.#vueKey = continued ? continued.#vueKey : kind + (typeof key === 'number' ? '#' : '=') + key
  }

  fill(index: number, locals?: Scope, region?: Scope): VNode {
    const value = (this.value as WireView)[index]
    if (!isPart(value)) return value == null ? createCommentVNode() : createTextVNode(String(value))
    const context = region ? { ...this.context, scope: region } : this.context
    if (!locals) {
      const held = this.#inner[index]
      const previous = held?.context.scope === context.scope ? held : undefined
      return (this.#inner[index] = this.#follow(previous, value, index, context)).#vnode()
    }
    const scope = Object.create(context.scope, Object.getOwnPropertyDescriptors(locals)) as Scope
    return new ViewNode({ ...context, scope, keeps: false }, value, index).build()
  }

  only(index: number, locals?: Scope, region?: Scope): string | VNode[] {
    const value = (this.value as WireView)[index]
    return isPart(value) ? [this.fill(index, locals, region)] : String(value ?? '')
  }

  reuse(vnode: VNode): VNode {
    return markReusable(vnode)
  }

  forget(...indexes: number[]): void {
    for (const index of indexes) Reflect.deleteProperty(this.#inner, index)
  }

  /** For compiled code: the child at this index, with the slots and listeners of its tag. */
  place(index: number, tag: Tag): VNode {
    return new ViewNode(this.context, (this.value as WireView)[index] as WireValue, index).build(tag)
  }

  /** Reuses `previous` if its value is unchanged. Otherwise makes a new node that inherits its children. */
  #follow(previous: ViewNode | undefined, value: WireValue, key: RowKey, context = this.context): ViewNode {
    if (!previous || !isSame(previous.value, value)) return new ViewNode(context, value, key, previous)
    // The held chunks have the newer object, so the next comparison can be by identity.
    previous.value = value
    return previous
  }

  #vnode(): VNode {
    const kept = this.#fixed ?? this.#tracked?.value
    if (kept) return kept
    if (!this.context.keeps) return this.build()
    if (isInert(this.value, this.context.component.runtime.templates))
      return (this.#fixed = markReusable(this.build()))
    return (this.#tracked = computedVNode(() => this.build())).value
  }

  #buildTemplate(values: WireView): VNode {
    const { templates } = this.context.component.runtime
    const template = templates.get(values[0])
    const cache = this.#cache
    const changed = cache.renderedFrom ? changesSince(cache.renderedFrom, values, templates) : ALL_CHANGED
    // A render that throws leaves the cache half filled.
    cache.renderedFrom = undefined
    const vnode = template.render(this.context.scope, cache, values, this, changed)
    cache.renderedFrom = values
    if (!template.single) return createVNode(Fragment, { key: this.#vueKey }, [vnode])
    vnode.key = this.#vueKey
    return vnode
  }

  build(tag?: Tag): VNode {
    const { value, context } = this
    if (!isPart(value)) return createTextVNode(String(value ?? ''))
    if (Array.isArray(value)) return this.#buildTemplate(value)
    const key = this.#vueKey
    if ('l' in value || 'n' in value) {
      const rows = 'l' in value ? value.l : [value.v]
      this.#inner = matchRows(rows, this.#inner, (previous, row, rowKey) =>
        this.#follow(previous, row, rowKey),
      )
      // Text rows are built afresh: they have no key, so Vue could patch one cached vnode into another.
      return createVNode(
        Fragment,
        { key },
        this.#inner.map((row) => (isPart(row.value) ? row.#vnode() : row.build())),
      )
    }
    if ('u' in value) return fencedVNode(value.u, key + value.u)
    const child = 'c' in value ? context.component.children.get(value.c) : undefined
    if (!child) return createCommentVNode()
    const attributes = (value as WireChild).a
    child.tag.value = tag || attributes ? { ...tag, attributes } : undefined
    return componentVNode(child, tag?.slots)
  }
}
