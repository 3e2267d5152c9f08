import {
  Fragment,
  computed,
  createCommentVNode,
  createStaticVNode,
  createTextVNode,
  createVNode,
  withCtx,
  type ComputedRef,
  type VNode,
} from 'vue'
import { isSame } from '../../shared/values.js'
import type { WireValue, WireView } from '../../shared/wire.js'
import type { Component } from '../component.js'
import type { Scope } from '../scope.js'
import { componentVNode } from '../vue-component.js'
import { rowKeys, type RowKey } from './row-keys.js'
import type { SlotFiller } from './templates.js'

export interface ViewContext {
  component: Component
  scope: Scope
  /** False inside a `v-for` or a slot, where one value may be rendered many times. */
  keeps: boolean
}

type Part = Extract<WireValue, object>

const isPart = (value: WireValue | undefined): value is Part => typeof value === 'object' && value !== null

/** Vue clones a vnode that it has mounted before, unless it has a memo. */
const KEPT: unknown[] = []

/**
 * One value at one position in a view. While the value and the state that it reads stay the same,
 * it gives the same vnode, and Vue skips it without a look inside.
 */
export class Place implements SlotFiller {
  /** The places inside it: by slot for a template, by row key for a list. */
  #inner?: Map<RowKey, Place>
  #rowKeys?: RowKey[]
  readonly #cache: unknown[]
  #vnode?: ComputedRef<VNode>
  #previousRows?: WireValue[]

  constructor(
    readonly context: ViewContext,
    readonly value: Part,
    readonly key: RowKey,
    previous?: Place,
  ) {
    const continues = previous !== undefined && kindOf(previous.value) === kindOf(value)
    this.#cache = continues ? previous.#cache : []
    if (continues) {
      this.#inner = previous.#inner
      this.#rowKeys = previous.#rowKeys
      this.#previousRows = previous.#previousRows
    }
  }

  fill(slot: number, locals?: Scope): VNode {
    const value = (this.value as WireView)[slot]
    if (!isPart(value)) return value == null ? createCommentVNode() : createTextVNode(String(value))
    const { context } = this
    if (locals) {
      const scope = Object.create(context.scope, Object.getOwnPropertyDescriptors(locals)) as Scope
      return new Place({ ...context, scope, keeps: false }, value, slot).build()
    }
    return this.#render(value, slot, this.#inner, (this.#inner ??= new Map()))
  }

  only(slot: number, locals?: Scope): string | VNode[] {
    const value = (this.value as WireView)[slot]
    return isPart(value) ? [this.fill(slot, locals)] : String(value ?? '')
  }

  #render(
    value: Part,
    key: RowKey,
    before: Map<RowKey, Place> | undefined,
    after: Map<RowKey, Place>,
  ): VNode {
    if (!this.context.keeps) return new Place(this.context, value, key).build()
    const previous = before?.get(key)
    const place =
      previous && isSame(previous.value, value) ? previous : new Place(this.context, value, key, previous)
    after.set(key, place)
    // `withCtx`, because Vue may bring a computed up to date outside the component's render.
    place.#vnode ??= computed(withCtx(() => Object.assign(place.build(), { memo: KEPT })) as () => VNode)
    return place.#vnode.value
  }

  build(): VNode {
    const { value, context } = this
    // Vue must never patch one template into another, nor one child into another.
    const key = `${kindOf(value)}:${typeof this.key === 'number' ? '#' : '='}${this.key}`
    if (Array.isArray(value)) {
      const template = context.component.runtime.templates.get(value[0])
      const vnode = template.render(context.scope, this.#cache, value, this)
      if (!template.single) return createVNode(Fragment, { key }, [vnode])
      vnode.key = key
      return vnode
    }
    if ('l' in value) return createVNode(Fragment, { key }, this.#buildRows(value.l))
    if ('n' in value) return createVNode(Fragment, { key }, this.#buildRows([value.v]))
    if ('u' in value) return Object.assign(createStaticVNode(value.u, 0), { key: key + value.u })
    const child = 'c' in value ? context.component.children.get(value.c) : undefined
    return child ? componentVNode(child) : createCommentVNode()
  }

  #buildRows(rows: WireValue[]): VNode[] {
    const keys = rowKeys(rows, this.#previousRows, this.#rowKeys)
    const before = this.#inner
    const after = new Map<RowKey, Place>()
    const vnodes = rows.map((row, index) =>
      isPart(row)
        ? this.#render(row, keys[index] as RowKey, before, after)
        : createTextVNode(String(row ?? '')),
    )
    this.#inner = after
    this.#rowKeys = keys
    this.#previousRows = rows
    return vnodes
  }
}

function kindOf(part: Part): string {
  return Array.isArray(part) ? part[0] : 'l' in part ? 'list' : 'n' in part ? 'named' : 'leaf'
}
