import { computed, markRaw, reactive, shallowReactive, shallowRef, toRaw, type ComputedRef } from 'vue'
import type { Cleanup } from '../../../protocol/src/hooks.js'
import { isSame, mapValues, own, toPlain, untag } from '../../../protocol/src/values.js'
import type { ErrorBag, JsonObject, Memo, Snapshot } from '../../../protocol/src/wire.js'
import { dialectOf, type Dialect } from './dialect.js'
import { realStateOf, type Guesses } from './guesses.js'
import { createHelper } from './create-helper.js'
import type { LivueHelper } from './helper.js'
import { assignChanged, mergeEdits } from './merge.js'
import type { Scope } from './scope.js'
import type { HeldChunks } from './view/chunks.js'
import type {
  Batch,
  CallOptions,
  Component,
  ComponentView,
  QueuedCall,
  Runtime,
  Tag,
  Update,
} from './types.js'
import { firstNodeOf, type VueInstance } from './vue-internals.js'

export class ComponentImpl implements Component {
  readonly state: Record<string, unknown> = reactive({})
  readonly confirmed = shallowRef<JsonObject>({})
  readonly snapshot = shallowRef('')
  readonly memo = shallowRef<Memo>({ id: '', name: '' })
  readonly view = shallowRef<ComponentView>()
  readonly tag = shallowRef<Tag>()
  readonly provided = shallowReactive<Record<string, unknown>>({})
  readonly actions = shallowReactive(new Map<string, (...params: unknown[]) => Promise<unknown>>())

  isolated = false
  linked = false
  island = false
  inFlight?: Batch
  revision = 0
  newestUpdate?: Update
  lastUpdate?: Update
  chunks: HeldChunks = new Map()
  instance?: VueInstance
  scope?: Scope
  outer?: Scope
  guesses?: Guesses
  destroyed = false

  #hasSnapshot = false
  #cleanups: Cleanup[] = []
  // Made on demand, as most components never need them and a page may have thousands.
  #errors?: ErrorBag
  #helper?: LivueHelper
  #scriptKey?: ComputedRef<string>
  #scopeId?: ComputedRef<string | undefined>
  #children?: Map<string, Component>
  #pending?: Set<QueuedCall>

  constructor(
    readonly runtime: Runtime,
    readonly id: string,
    readonly name: string,
    readonly parent?: Component,
  ) {
    markRaw(this)
    parent?.children.set(id, this)
  }

  get dialect(): Dialect {
    return dialectOf(this.memo.value)
  }

  get helper(): LivueHelper {
    if (!this.#helper) {
      this.#helper = createHelper(this)
      this.runtime.notify('helper:created', this, this)
    }
    return this.#helper
  }

  get children(): Map<string, Component> {
    return (this.#children ??= shallowReactive(new Map()))
  }

  get hasChildren(): boolean {
    return Boolean(this.#children?.size)
  }

  get pending(): Set<QueuedCall> {
    return (this.#pending ??= shallowReactive(new Set<QueuedCall>()))
  }

  get scopeId(): string | undefined {
    return (this.#scopeId ??= computed(() => this.host?.view.value?.scopeId)).value
  }

  get scriptKey(): string {
    return (this.#scriptKey ??= computed(() => this.view.value?.scriptKey ?? '')).value
  }

  get errors(): ErrorBag {
    return (this.#errors ??= reactive({}))
  }

  set errors(shared: ErrorBag) {
    this.#errors = shared
  }

  get el(): HTMLElement | null {
    const node = firstNodeOf(this.instance)
    return node instanceof Element ? (node as HTMLElement) : null
  }

  get host(): Component | undefined {
    // Reading `snapshot` here would make each caller's render depend on every reply.
    return this.#hasSnapshot ? this : this.parent?.host
  }

  announce(): void {
    this.runtime.components.add(this)
    this.runtime.notify('component:created', this, this)
  }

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

  diffs(): JsonObject {
    const confirmed = this.confirmed.value
    const state = realStateOf(this)
    const fields = Object.keys(confirmed).map((field) => [field, toPlain(state[field])] as const)
    return Object.fromEntries(fields.filter(([field, value]) => !isSame(value, confirmed[field])))
  }

  acceptSnapshot(
    snapshot: string,
    sent: JsonObject = this.confirmed.value,
    { state, memo } = JSON.parse(snapshot) as Snapshot,
  ): void {
    const server = mapValues(state, untag)
    const replayGuesses = this.guesses?.lift()
    // Nothing watches a new component yet, so its first state skips the cost of reactivity.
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
    this.#hasSnapshot = true
    this.snapshot.value = snapshot
    this.memo.value = memo
    this.revision++
    replayGuesses?.()
  }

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
