// The kernel's model. These types refer to each other, so they share a file, and no two files import each other.
import type { App, ComponentPublicInstance, Directive, ShallowRef, Slots, VNode } from 'vue'
import type { Cleanup, Hooks, Step } from '../../../protocol/src/hooks.js'
import type {
  BatchReply,
  BatchRequest,
  ErrorBag,
  Json,
  JsonObject,
  Memo,
  PageConfig,
  Reply,
  RootAttributes,
  Snapshot,
  UpdateRequest,
} from '../../../protocol/src/wire.js'
import type { LiVueApi } from './api.js'
import type { Dialect } from './dialect.js'
import type { AdoptingRenderer } from './dom/renderer.js'
import type { LivueHelper } from './helper.js'
import type { Scope } from './scope.js'
import type { HeldChunks } from './view/chunks.js'
import type { Templates } from './view/templates.js'
import type { VueInstance } from './vue-internals.js'

/** What a component shows: a split view from our server, or markup compiled in the browser. */
export interface ComponentView {
  /** Identifies the `@script`. The Vue instance, with its local refs, lives for as long as this stays the same. */
  scriptKey: string
  /** The attribute that its `<style scoped>` selects. It is part of `scriptKey`, as an instance cannot change it. */
  scopeId?: string
  /** The file and line where it was written, for error messages. */
  location?: string
  /** Runs `@script`, and returns its bindings. */
  setup?(scope: Scope): unknown
  render(scope: Scope): VNode
}

/** What a component's tag gives it, beside the props that the server has taken. */
export interface Tag {
  attributes?: RootAttributes
  slots?: Slots
  /** By Vue's names, such as `onSaved`. */
  listeners?: Record<string, unknown>
}

/**
 * A component's state and its link to the server. It outlives its Vue instance, so a child
 * that a `v-if` hides keeps its state.
 */
export interface Component {
  readonly runtime: Runtime
  readonly id: string
  readonly name: string
  readonly parent?: Component
  /** Reactive, because a child that comes back has its old id, and a cached vnode must not show the destroyed one. */
  readonly children: Map<string, Component>
  /** Answers without creating the `children` map. */
  readonly hasChildren: boolean
  /** The nearest component at or above this one that has a server side. */
  readonly host: Component | undefined
  /** How its server behaves, where the two servers differ. */
  readonly dialect: Dialect

  readonly state: Record<string, unknown>
  /** The state as the server last gave it. */
  readonly confirmed: ShallowRef<JsonObject>
  /** The signed snapshot, exactly as it came. Empty for a component that has no server side. */
  readonly snapshot: ShallowRef<string>
  readonly memo: ShallowRef<Memo>
  /** Counts the snapshots it has had. */
  readonly revision: number
  /** Validation messages, by field. An `x-data` region shares its parent's. */
  errors: ErrorBag

  readonly view: ShallowRef<ComponentView | undefined>
  /** As its parent last rendered it. Islands and cached vnodes follow it, which they could not do with Vue's own slots. */
  readonly tag: ShallowRef<Tag | undefined>
  /** The view's `scriptKey`. Computed, so that a parent does not render again for each new view of its child. */
  readonly scriptKey: string
  /** The `scopeId` of its host's view, computed for the same reason. */
  readonly scopeId: string | undefined
  chunks: HeldChunks
  /** Names that features give to this component's template and `@script`. */
  readonly provided: Record<string, unknown>
  /** Its server methods, as functions. */
  readonly actions: Map<string, (...params: unknown[]) => Promise<unknown>>
  /** The `livue` object of its template. */
  readonly helper: LivueHelper
  /** Its Vue instance and its template's scope, while it is mounted. */
  instance?: VueInstance
  scope?: Scope
  readonly el: HTMLElement | null
  /** It has its own Vue app. */
  island: boolean
  /** For an `x-data` region inside a template: the enclosing scope. */
  outer?: Scope

  /** Its updates never share an HTTP request with another component's. */
  isolated: boolean
  /** The parent's render can change it, so its snapshot goes with the parent's requests. */
  linked: boolean
  /** Calls that are queued or under way. */
  readonly pending: Set<QueuedCall>
  /** The request under way that carries its snapshot. */
  inFlight?: Batch
  /** The update that was sent last. */
  newestUpdate?: Update
  /** The update whose reply brought the current snapshot. */
  lastUpdate?: Update
  readonly destroyed: boolean

  /** Adds it to the runtime, so that features can attach. Call once, after the first state is set. */
  announce(): void
  /** Calls a server method, or with `null` just sends the changed state and renders again. */
  call(method: string | null, params?: unknown[], options?: CallOptions): Promise<unknown>
  /** The fields that differ from what the server last confirmed. */
  diffs(): JsonObject
  /** Takes the server's new state, but keeps whatever the user has changed since `sent`. */
  acceptSnapshot(snapshot: string, sent?: JsonObject, parsed?: Snapshot): void
  /** Has `cleanup` run when the component is destroyed. */
  onCleanup(cleanup: Cleanup): void
  destroy(): void
}

export interface CallOptions {
  /** Goes in an HTTP request of its own, but still waits its turn in the component's queue. */
  alone?: boolean
  /** Skips the queue. Its reply is applied only if the component has sent and received nothing else meanwhile. */
  detached?: boolean
  /** A sync that is dropped if nothing has changed by the time it would be sent. */
  ifDirty?: boolean
  /** Made by a timer or another tab, and not by the user. */
  background?: boolean
  /** A refresh that leaves the user's edits in the browser, unless another call travels with it. */
  withoutEdits?: boolean
  /** The element that the call came from. */
  origin?: Element
  /** The caller handles validation errors itself, so they are not reported. */
  ownsValidation?: boolean
}

export interface Call extends CallOptions {
  component: Component
  /** `null` for a sync or a refresh. */
  method: string | null
  params: Json[]
}

export interface QueuedCall extends Call {
  resolve(result: unknown): void
  reject(error: unknown): void
}

/** One component's part of an HTTP request. */
export interface Update {
  component: Component
  calls: QueuedCall[]
  request: UpdateRequest
  /** The state as it was sent. A later difference from it is an edit by the user. */
  sent: JsonObject
  sentAt: number
  /** The chunks that the request named, which its reply may refer to. */
  chunks: HeldChunks
  /** The component's revision when this was sent. */
  revision: number
  reply?: Reply
  error?: unknown
}

/** One HTTP request. */
export interface Batch {
  updates: Update[]
  body: BatchRequest
  url: string
  headers: Record<string, string>
  /** Gives up on an attempt after this many milliseconds. Streams ignore it. */
  timeout?: number
  /** The request outlives the page. */
  keepalive?: boolean
}

/** A reply on its way into a component. `update` is absent when it came with the page or with a parent's reply. */
export interface Arrival {
  component: Component
  reply: Reply
  update?: Update
}

export interface RuntimeEvents {
  /** The document is parsed, and nothing has started. The time to read settings from the page. */
  'page:ready': undefined
  /** Before and after the application's `LiVue.setup` callbacks. */
  'app:created': App
  'app:configured': App
  /** The component has its first state. It may never be shown, or be shown more than once. */
  'component:created': Component
  /** The time to add to `component.helper`. */
  'helper:created': Component
  'component:mounted': Component
  'component:unmounted': Component
  'component:destroyed': Component
  /** The last chance to write pending input to the state. */
  'update:collecting': Component
  /** `update.request` is complete and can be added to. */
  'update:sending': Update
  /** The update ended, in success or with `update.error`. */
  'update:settled': Update
  /** State and view are set, and the DOM is not yet updated. Also fires for a component's first reply. */
  'reply:received': Arrival
  /** The DOM is updated: the time for effects. Also fires for a component's first reply. */
  'reply:rendered': Arrival
  /** Before a scan. A listener that has code to load returns a promise, which the scan waits for. */
  'scan:starting': ParentNode
  /** An element outside any started component. A listener that takes it over sets `taken`. */
  'scan:element': { element: Element; taken: boolean }
  /** Everything under this node has been started. */
  'scan:done': ParentNode
  error: { error: unknown; component?: Component }
}

export interface RuntimeConfig extends PageConfig {}

/** What `page.ts` keeps between its scans. */
export interface PageState {
  /** The first replies of components that no scan has found in the page yet, by id. */
  readonly waiting: Map<string, Reply>
  /** Root components that a scan has created and is yet to mount. */
  readonly unmounted: [Component, Element][]
  /** Root components that are mounted. */
  readonly roots: Set<Component>
  /** First replies for which `reply:rendered` is yet to fire. */
  readonly unannounced: Arrival[][]
  /** What the scan under way must wait for. */
  loading: Promise<unknown>[]
}

/** Everything that belongs to one page. */
export interface Runtime {
  readonly hooks: Hooks<RuntimeEvents>
  readonly steps: {
    /** From an action being called to its result. */
    call: Step<Call, unknown>
    /** One HTTP exchange. */
    request: Step<Batch, BatchReply>
    /** From an accepted reply to the updated DOM. */
    apply: Step<Arrival & { update: Update }, void>
  }
  readonly config: RuntimeConfig
  /** The `LiVue` object. Features add their functions to it. */
  readonly api: LiVueApi
  readonly components: Set<Component>
  readonly page: PageState
  /** The queue of calls that are yet to be sent. */
  readonly pool: {
    add(call: Call): Promise<unknown>
    drop(component: Component): void
    /** Sends what can be sent, without waiting for the next task. */
    flush(options?: Pick<Batch, 'keepalive'>): void
  }

  readonly templates: Templates
  readonly renderer: AdoptingRenderer
  readonly apps: Set<App>
  /** The application's `LiVue.setup` callbacks. */
  readonly setups: ((app: App) => unknown)[]
  /** Names that every template and `@script` can read, such as `$errors`. */
  readonly magics: Map<string, (component: Component) => unknown>
  /** Every app has these, unless the application registers its own of that name. */
  readonly directives: Record<string, Directive>
  /** The Vue component for each component name. */
  readonly definitions: Map<string, object>
  /** The component behind each of our Vue instances. */
  readonly owners: WeakMap<VueInstance, Component>
  readonly errorHandlers: Set<(error: unknown, component?: Component) => void>

  /** The nearest component at or above a Vue instance, such as a directive's `binding.instance`. */
  componentOf(instance: ComponentPublicInstance | Record<string, unknown> | null): Component | undefined
  /** Shows a component in a Vue app of its own, in place of `node`. Returns a function that unmounts the app. */
  mountApp(component: Component, node: ChildNode): Cleanup
  onError(handler: (error: unknown, component?: Component) => void): Cleanup
  /** Every failure goes through here. An error that comes twice, as a rejected action's does, is reported once. */
  report(error: unknown, component?: Component): void
  /** Calls every listener and reports what they throw, so that none can leave a request or a teardown half done. */
  notify<Name extends keyof RuntimeEvents>(
    name: Name,
    payload: RuntimeEvents[Name],
    component?: Component,
  ): void
}

/** A feature attaches to the runtime's hooks and steps. `entries/features.ts` lists them. */
export type Feature = (runtime: Runtime) => void
