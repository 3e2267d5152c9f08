import {
  Fragment,
  computed,
  createCommentVNode,
  createTextVNode,
  createVNode,
  withCtx,
  type ComputedRef,
  type VNode,
} from 'vue'
import { isSame } from '../../../../protocol/src/values.js'
import { FIRST_DYNAMIC, type WireValue, type WireView } from '../../../../protocol/src/wire.js'
import type { Component } from '../component.js'
import type { Scope } from '../scope.js'
import { componentVNode } from '../vue-component.js'
import { isPart } from './chunks.js'
import { matchRows, type RowKey } from './rows.js'
import type { SlotFiller, Templates } from './templates.js'
import { KEPT, fencedVNode } from './vnodes.js'

export interface ViewContext {
  component: Component
  scope: Scope
  /** False inside a `v-for` or a slot, where one value may be rendered many times. */
  keeps: boolean
}

/** True if the value renders the same whatever the state, so that nothing need be tracked for it. */
function isInert(value: WireValue | undefined, templates: Templates): boolean {
  if (!isPart(value)) return true
  if (!Array.isArray(value)) return 'd' in value || 'u' in value
  for (let slot = FIRST_DYNAMIC; slot < value.length; slot++)
    if (!isInert(value[slot], templates)) return false
  return templates.get(value[0]).pure === true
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
 * it gives the same vnode, and Vue skips it without a look inside.
 */
export class Place implements SlotFiller {
  /** The places inside it: by slot for a template, in order for a list. */
  #inner: Place[] = []
  #cache: unknown[] = []
  #fixed?: VNode
  #tracked?: ComputedRef<VNode>

  constructor(
    readonly context: ViewContext,
    public value: WireValue,
    readonly key: RowKey,
    previous?: Place,
  ) {
    if (previous && kindOf(previous.value) === kindOf(value)) {
      this.#inner = previous.#inner
      this.#cache = previous.#cache
    }
  }

  fill(slot: number, locals?: Scope, region?: Scope): VNode {
    const value = (this.value as WireView)[slot]
    if (!isPart(value)) return value == null ? createCommentVNode() : createTextVNode(String(value))
    const context = region ? { ...this.context, scope: region } : this.context
    if (!locals) {
      const held = this.#inner[slot]
      const previous = held?.context.scope === context.scope ? held : undefined
      return (this.#inner[slot] = this.#follow(previous, value, slot, context)).#vnode()
    }
    const scope = Object.create(context.scope, Object.getOwnPropertyDescriptors(locals)) as Scope
    return new Place({ ...context, scope, keeps: false }, value, slot).build()
  }

  only(slot: number, locals?: Scope, region?: Scope): string | VNode[] {
    const value = (this.value as WireView)[slot]
    return isPart(value) ? [this.fill(slot, locals, region)] : String(value ?? '')
  }

  /** The place that was here if its value is unchanged, or else its successor. */
  #follow(previous: Place | undefined, value: WireValue, key: RowKey, context = this.context): Place {
    if (!previous || !isSame(previous.value, value)) return new Place(context, value, key, previous)
    // The newer object is the one that the next reply will bring back.
    previous.value = value
    return previous
  }

  #vnode(): VNode {
    const kept = this.#fixed ?? this.#tracked?.value
    if (kept) return kept
    if (!this.context.keeps) return this.build()
    if (isInert(this.value, this.context.component.runtime.templates)) return (this.#fixed = this.#keep())
    // `withCtx`, because Vue may bring a computed up to date outside the component's render.
    return (this.#tracked = computed(withCtx(() => this.#keep()) as () => VNode)).value
  }

  #keep(): VNode {
    const vnode: VNode & { memo?: unknown[] } = this.build()
    vnode.memo = KEPT
    return vnode
  }

  build(): VNode {
    const { value, context } = this
    if (!isPart(value)) return createTextVNode(String(value ?? ''))
    // Vue must never patch one template into another, nor one child into another.
    const key = kindOf(value) + (typeof this.key === 'number' ? '#' : '=') + this.key
    if (Array.isArray(value)) {
      const template = context.component.runtime.templates.get(value[0])
      const vnode = template.render(context.scope, this.#cache, value, this)
      if (!template.single) return createVNode(Fragment, { key }, [vnode])
      vnode.key = key
      return vnode
    }
    if ('l' in value || 'n' in value) {
      const rows = 'l' in value ? value.l : [value.v]
      this.#inner = matchRows(rows, this.#inner, (previous, row, rowKey) =>
        this.#follow(previous, row, rowKey),
      )
      // Text has no key, and Vue could patch one kept vnode into another.
      return createVNode(
        Fragment,
        { key },
        this.#inner.map((row) => (isPart(row.value) ? row.#vnode() : row.build())),
      )
    }
    if ('u' in value) return fencedVNode(value.u, key + value.u)
    const child = 'c' in value ? context.component.children.get(value.c) : undefined
    return child ? componentVNode(child) : createCommentVNode()
  }
}
