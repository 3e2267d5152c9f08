import { shallowReactive, type App, type ComponentPublicInstance, type Directive } from 'vue'
import { Hooks, Step, type Cleanup } from '../../../protocol/src/hooks.js'
import type { BatchReply } from '../../../protocol/src/wire.js'
import type { LiVueApi } from './api.js'
import { mountApp } from './apps.js'
import { AdoptingRenderer } from './dom/renderer.js'
import { Pool } from './pool.js'
import { Templates } from './view/templates.js'
import type {
  Arrival,
  Batch,
  Call,
  Component,
  PageState,
  Runtime,
  RuntimeConfig,
  RuntimeEvents,
  Update,
} from './types.js'
import { findUpwards, type VueInstance } from './vue-internals.js'

export class RuntimeImpl implements Runtime {
  readonly hooks = new Hooks<RuntimeEvents>()
  readonly steps = {
    call: new Step<Call, unknown>(),
    request: new Step<Batch, BatchReply>(),
    apply: new Step<Arrival & { update: Update }, void>(),
  }

  readonly config: RuntimeConfig = { endpoint: '/livue' }
  readonly components = shallowReactive(new Set<Component>())
  readonly apps = new Set<App>()
  readonly setups: ((app: App) => unknown)[] = []
  readonly magics = new Map<string, (component: Component) => unknown>()
  readonly directives: Record<string, Directive> = {}
  readonly templates = new Templates()
  readonly renderer = new AdoptingRenderer()
  readonly definitions = new Map<string, object>()
  readonly page: PageState = {
    waiting: new Map(),
    unmounted: [],
    roots: new Set(),
    unannounced: [],
    loading: [],
  }
  readonly pool: Pool = new Pool(this)
  readonly api = {} as LiVueApi

  readonly owners = new WeakMap<VueInstance, Component>()
  readonly errorHandlers = new Set<(error: unknown, component?: Component) => void>()
  readonly #reported = new WeakSet<object>()

  componentOf(instance: ComponentPublicInstance | Record<string, unknown> | null): Component | undefined {
    return findUpwards(instance, (candidate) => this.owners.get(candidate))
  }

  mountApp(component: Component, node: ChildNode): Cleanup {
    return mountApp(component, node)
  }

  onError(handler: (error: unknown, component?: Component) => void): Cleanup {
    this.errorHandlers.add(handler)
    return () => void this.errorHandlers.delete(handler)
  }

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
