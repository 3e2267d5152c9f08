import {
  shallowReactive,
  type App,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type Directive,
} from 'vue'
import { Hooks, Step, type Cleanup } from '../../../protocol/src/hooks.js'
import type { BatchReply, PageConfig, Reply } from '../../../protocol/src/wire.js'
import type { LiVueApi } from './api.js'
import { mountApp } from './apps.js'
import type { Component } from './component.js'
import type { Batch, Call, Message } from './message.js'
import { Pool } from './pool.js'
import { Templates } from './view/templates.js'

/** A feature attaches to the runtime's hooks. `features/index.ts` lists them. */
export type Feature = (runtime: Runtime) => void

/** A reply on its way into a component. `message` is absent when it came with the page or with a parent's reply. */
export interface Arrival {
  component: Component
  reply: Reply
  message?: Message
}

export interface RuntimeEvents {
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
  'message:collecting': Component
  /** `message.request` is complete and can be added to. */
  'message:sending': Message
  /** The message ended, in success or with `message.error`. */
  'message:settled': Message
  /** State and view are set, and the DOM is not yet updated. Also fires for a component's first reply. */
  'reply:received': Arrival
  /** The DOM is updated: the time for effects. Also fires for a component's first reply. */
  'reply:rendered': Arrival
  /** An element outside any started component. A listener that takes it over sets `taken`. */
  'scan:element': { element: Element; taken: boolean }
  /** Everything under this node has been started. */
  'scan:done': ParentNode
  error: { error: unknown; component?: Component }
}

export interface RuntimeConfig extends PageConfig {}

export class Runtime {
  readonly hooks = new Hooks<RuntimeEvents>()
  readonly steps = {
    /** From an action being called to its result. */
    call: new Step<Call, unknown>(),
    /** One HTTP exchange. */
    request: new Step<Batch, BatchReply>(),
    /** From an accepted reply to the updated DOM. */
    apply: new Step<Arrival & { message: Message }, void>(),
  }

  readonly config: RuntimeConfig = { endpoint: '/livue' }
  readonly components = shallowReactive(new Set<Component>())
  readonly apps = new Set<App>()
  readonly setups: ((app: App) => unknown)[] = []
  /** Names that every template and `@script` can read, such as `$errors`. */
  readonly magics = new Map<string, (component: Component) => unknown>()
  /** Every app has these, unless the application registers its own of that name. */
  readonly directives: Record<string, Directive> = {}
  readonly templates = new Templates()
  readonly pool = new Pool(this)
  /** The `LiVue` object. Features add their functions to it. */
  readonly api = {} as LiVueApi

  /** The component behind each of our Vue instances. */
  readonly owners = new WeakMap<ComponentInternalInstance, Component>()
  readonly errorHandlers = new Set<(error: unknown, component?: Component) => void>()
  readonly #reported = new WeakSet<object>()

  /** The nearest component at or above a Vue instance, such as a directive's `binding.instance`. */
  componentOf(instance: ComponentPublicInstance | Record<string, unknown> | null): Component | undefined {
    for (let node = instance?.$ as ComponentInternalInstance | null | undefined; node; node = node.parent) {
      const component = this.owners.get(node)
      if (component) return component
    }
    return undefined
  }

  /** Shows a component in a Vue app of its own, in place of `node`. Returns a function that unmounts the app. */
  mountApp(component: Component, node: ChildNode): Cleanup {
    return mountApp(component, node)
  }

  onError(handler: (error: unknown, component?: Component) => void): Cleanup {
    this.errorHandlers.add(handler)
    return () => void this.errorHandlers.delete(handler)
  }

  /** The one route for failures. An error that comes by twice, as a rejected action does, is reported once. */
  report(error: unknown, component?: Component): void {
    if (error instanceof Object) {
      if (this.#reported.has(error)) return
      this.#reported.add(error)
    }
    if (this.errorHandlers.size === 0)
      console.error(`[LiVue]${component ? ` <${component.name}>` : ''}`, error)
    const handlers = [...this.hooks.listeners('error')].map(
      (listener) => () => listener({ error, component }),
    )
    for (const handler of this.errorHandlers) handlers.push(() => handler(error, component))
    for (const handler of handlers) {
      try {
        handler()
      } catch (thrown) {
        console.error(thrown)
      }
    }
  }

  /** Tells every listener, so that one that throws cannot leave a request or a teardown half done. */
  notify<Name extends keyof RuntimeEvents>(
    name: Name,
    payload: RuntimeEvents[Name],
    component?: Component,
  ): void {
    // By index, as start-up runs this thousands of times before the engine has optimised it.
    const listeners = this.hooks.listeners(name)
    for (let index = 0; index < listeners.length; index++) {
      try {
        listeners[index]?.(payload)
      } catch (error) {
        this.report(error, component)
      }
    }
  }
}
