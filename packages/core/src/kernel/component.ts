import {
  computed,
  reactive,
  shallowReactive,
  shallowRef,
  toRaw,
  type ComponentInternalInstance,
  type ComputedRef,
  type VNode,
} from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import { isSame, mapValues, own, toPlain, untag } from '../../../protocol/src/values.js'
import type { ErrorBag, JsonObject, Memo, Snapshot } from '../../../protocol/src/wire.js'
import { dialectOf, type Dialect } from './dialect.js'
import { createHelper, type LivueHelper } from './helper.js'
import { assignChanged, mergeEdits } from './merge.js'
import type { Batch, CallOptions, Message, QueuedCall } from './message.js'
import type { Runtime } from './runtime.js'
import type { Scope } from './scope.js'
import type { HeldChunks } from './view/chunks.js'

/** What a component shows: a split view from our server, or markup compiled in the browser. */
export interface ComponentView {
  /** Names the `@script`. The Vue instance, with its local refs, lives for as long as this stays the same. */
  scriptKey: string
  /** Where it was written, for error messages. */
  place?: string
  /** Runs `@script`, and returns its bindings. */
  setup?(scope: Scope): unknown
  render(scope: Scope): VNode
}

/**
 * A component's state and its link to the server. It outlives its Vue instance, so a child
 * that a `v-if` hides keeps its state.
 */
export class Component {
  /** Tells Vue not to make this object reactive. */
  readonly __v_skip = true

  readonly state: Record<string, unknown> = reactive({})
  /** The state as the server last gave it. */
  readonly confirmed = shallowRef<JsonObject>({})
  /** The signed snapshot, exactly as it came. Empty for a component that has no server side. */
  readonly snapshot = shallowRef('')
  readonly memo = shallowRef<Memo>({ id: '', name: '' })
  readonly view = shallowRef<ComponentView>()
  /** Names that features give to this component's template and `@script`. */
  readonly provided = shallowReactive<Record<string, unknown>>({})
  /** Its server methods, as functions. */
  readonly actions = shallowReactive(new Map<string, (...params: unknown[]) => Promise<unknown>>())

  /** Its requests never share an HTTP request. */
  isolated = false
  /** The parent's render can change it, so its snapshot goes with the parent's requests. */
  linked = false
  /** It has its own Vue app. */
  island = false
  /** The request that holds its snapshot now. */
  inFlight?: Batch
  /** Counts the snapshots it has had. */
  revision = 0
  /** The message behind the latest snapshot. */
  lastMessage?: Message
  chunks: HeldChunks = new Map()
  instance?: ComponentInternalInstance
  /** For an `x-data` region inside a template: the scope round it. */
  outer?: Scope
  destroyed = false

  #cleanups: Cleanup[] = []
  // Made on demand, as most components never need them and a page may have thousands.
  #errors?: ErrorBag
  #helper?: LivueHelper
  #scriptKey?: ComputedRef<string>
  #children?: Map<string, Component>
  #pending?: Set<QueuedCall>

  constructor(
    readonly runtime: Runtime,
    readonly id: string,
    readonly name: string,
    readonly parent?: Component,
  ) {
    parent?.children.set(id, this)
  }

  /** How its server behaves, where the two servers differ. */
  get dialect(): Dialect {
    return dialectOf(this.memo.value)
  }

  /** The `livue` object of its template. */
  get helper(): LivueHelper {
    if (!this.#helper) {
      this.#helper = createHelper(this)
      this.runtime.notify('helper:created', this, this)
    }
    return this.#helper
  }

  /** Reactive, as a child that comes back has its old id, and a kept vnode must not show the destroyed one. */
  get children(): Map<string, Component> {
    return (this.#children ??= shallowReactive(new Map()))
  }

  get hasChildren(): boolean {
    return Boolean(this.#children?.size)
  }

  /** Calls that are queued or under way. */
  get pending(): Set<QueuedCall> {
    return (this.#pending ??= shallowReactive(new Set<QueuedCall>()))
  }

  /** Computed, so that a parent does not render again for each new view of its child. */
  get scriptKey(): string {
    return (this.#scriptKey ??= computed(() => this.view.value?.scriptKey ?? '')).value
  }

  get errors(): ErrorBag {
    return (this.#errors ??= reactive({}))
  }

  /** A region shares its parent's. */
  set errors(shared: ErrorBag) {
    this.#errors = shared
  }

  get el(): HTMLElement | null {
    const node: unknown = this.instance?.subTree?.el
    return node instanceof Element ? (node as HTMLElement) : null
  }

  /** The nearest component at or above this one that has a server side. */
  get host(): Component | undefined {
    return this.snapshot.value ? this : this.parent?.host
  }

  /** Call once, after the first state is set, so that features can attach. */
  announce(): void {
    this.runtime.components.add(this)
    this.runtime.notify('component:created', this, this)
  }

  /** Calls a server method, or with `null` just sends the changed state and renders again. */
  call(method: string | null, params: unknown[] = [], options: CallOptions = {}): Promise<unknown> {
    const { host } = this
    if (host && host !== this) return host.call(method, params, options)
    // `@click="save"` passes the DOM event, which means nothing to the server.
    const values = params.filter((param) => !(param instanceof Event))
    while (values.length > 0 && values.at(-1) === undefined) values.pop()
    const call = { ...options, component: this, method, params: values.map(toPlain) }
    const result = this.runtime.steps.call.run(call, () => this.runtime.pool.add(call))
    // Failures reach the error hook, so a caller need not catch them.
    result.catch(() => {})
    return result
  }

  /** The fields that differ from what the server last confirmed. */
  diffs(): JsonObject {
    const confirmed = this.confirmed.value
    const fields = Object.keys(confirmed).map((field) => [field, toPlain(this.state[field])] as const)
    return Object.fromEntries(fields.filter(([field, value]) => !isSame(value, confirmed[field])))
  }

  /** Takes the server's new state, but keeps whatever the user has changed since `sent`. */
  acceptSnapshot(
    snapshot: string,
    sent: JsonObject = this.confirmed.value,
    { state, memo } = JSON.parse(snapshot) as Snapshot,
  ): void {
    const server = mapValues(state, untag)
    // Nothing watches a new component yet.
    const [fields, actions] = this.revision
      ? [this.state, this.actions]
      : [toRaw(this.state), toRaw(this.actions)]
    for (const field in { ...this.confirmed.value, ...server }) {
      if (memo.rejected?.includes(field)) continue
      const local = field in fields ? toPlain(fields[field]) : undefined
      assignChanged(fields, field, mergeEdits(own(sent, field), local, own(server, field)))
    }
    for (const field in { ...toRaw(this.#errors), ...memo.errors }) {
      assignChanged(this.errors, field, own(memo.errors, field))
    }
    for (const method of memo.methods ?? []) {
      if (!actions.has(method)) actions.set(method, (...params) => this.call(method, params))
    }
    this.confirmed.value = server
    this.snapshot.value = snapshot
    this.memo.value = memo
    this.revision++
  }

  /** Runs when the component is destroyed. */
  onCleanup(cleanup: Cleanup): void {
    this.#cleanups.push(cleanup)
  }

  destroy(): void {
    if (this.destroyed) return
    this.destroyed = true
    for (const child of this.children.values()) child.destroy()
    if (this.parent?.children.get(this.id) === this) this.parent.children.delete(this.id)
    this.runtime.pool.drop(this)
    this.runtime.components.delete(this)
    for (const cleanup of this.#cleanups.splice(0)) cleanup()
    this.runtime.notify('component:destroyed', this, this)
  }
}
