import {
  createSSRApp,
  createVNode,
  getCurrentInstance,
  ssrContextKey,
  type App,
  type Component,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  type Directive,
  type VNode,
} from 'vue'
import { own } from '../../../../protocol/src/values.js'
import { messageOf } from '../../errors.js'
import { camelize, capitalize, registeredIn, renderInApp } from '../vue-internals.js'
import { AsyncComponents } from './async-components.js'
import type { Scope } from './scope.js'
import { GAP } from './stand-ins.js'

export type Instance = ComponentInternalInstance
export type Warn = (problem: string) => void

/** What every Vue instance has. On the server these would describe an instance that the browser never sees. */
const INSTANCE_MEMBER =
  /^(_.*|\$(el|refs|slots|attrs|props|data|parent|root|host|options|emit|nextTick|watch|forceUpdate)?)$/

/** Looks a tag or a directive up under the spellings that Vue tries. */
export function findByName<Found>(known: Record<string, Found> | undefined, name: string): Found | undefined {
  return own(known, name) ?? own(known, camelize(name)) ?? own(known, capitalize(camelize(name)))
}

/** The Vue app that renders components for one page. It is made on first use, so that requests share no state. */
export class ServerVue {
  /** Components that threw. The rest of the page leaves them to the browser. */
  readonly failed = new Set<unknown>()
  readonly asyncComponents = new AsyncComponents()
  /** How many components it has rendered. */
  renderCount = 0
  /** The components that views have named, with what reports their failure. */
  readonly #named = new Map<unknown, (error: unknown) => void>()
  /** Instances that are running their options. Vue does not catch what `data()` throws, so such a one stays here. */
  readonly #starting = new Set<Instance>()
  #app?: App

  constructor(
    readonly setUp: ((app: App) => unknown) | undefined,
    readonly warn: Warn,
  ) {}

  get app(): App {
    return (this.#app ??= this.#createApp())
  }

  #createApp(): App {
    const app = createSSRApp({})
    const starting = this.#starting
    // Components that Vite has compiled for the server record themselves in this context.
    app.provide(ssrContextKey, {})
    app.mixin({
      beforeCreate(this: ComponentPublicInstance) {
        starting.add(this.$)
      },
      created(this: ComponentPublicInstance) {
        starting.delete(this.$)
      },
    })
    // The browser renders the same components, and gives Vue's warnings with the whole scope at hand.
    app.config.warnHandler = () => {}
    try {
      const result = this.setUp?.(app)
      if (result instanceof Promise) {
        result.catch(() => {})
        this.warn(
          'The `vue` option returned a promise, which the first paint does not wait for. Load what it needs in `context`.',
        )
      }
    } catch (error) {
      this.warn(
        `The \`vue\` option threw, so what it had not yet registered is left to the browser: ${messageOf(error)}`,
      )
    }
    // A functional component has no public instance, but is the current one while its error is handled.
    app.config.errorHandler = (error, culprit) => this.#blame(culprit?.$ ?? getCurrentInstance(), error)
    return app
  }

  component(tag: string): Component | undefined {
    return this.setUp && findByName(registeredIn(this.app).components, tag)
  }

  directive(name: string): Directive | undefined {
    return this.setUp && findByName(registeredIn(this.app).directives, name)
  }

  /** Notes that a view uses this component, which is then the one to leave out if it or anything inside it throws. */
  noteUse(component: unknown, tag: string, warn: Warn): void {
    this.#named.set(component, (error) =>
      warn(`<${tag}> threw on the server, so it is left to the browser: ${messageOf(error)}`),
    )
  }

  /** An instance that stands for a root component: the parent of its Vue components, and the holder of plugins' names. */
  createRoot(idPrefix: string): Instance {
    let root: Instance | null = null
    this.app.config.idPrefix = idPrefix
    const setup = (): (() => null) => {
      root = getCurrentInstance()
      return () => null
    }
    this.#attempt(() => renderInApp(this.app, createVNode({ name: 'LiVue', setup }), null, GAP))
    return root as unknown as Instance
  }

  /** The object that has a name which a plugin gives to every template, such as `$t`. */
  static holderOf(name: string, { proxy }: Instance): Scope | undefined {
    return proxy && !INSTANCE_MEMBER.test(name) && !(name in Object.prototype) && name in proxy
      ? (proxy as unknown as Scope)
      : undefined
  }

  /** If this adds to `failed`, the markup is incomplete, and the caller should paint again. */
  render(vnode: VNode, parent: Instance, idPrefix: string): string {
    this.renderCount++
    this.app.config.idPrefix = idPrefix
    return this.#attempt(() => renderInApp(this.app, vnode, parent, GAP), vnode.type)
  }

  #attempt(render: () => string, outermost?: unknown): string {
    const before = this.failed.size
    let markup = GAP
    let thrown: [unknown] | undefined
    try {
      markup = render()
    } catch (error) {
      thrown = [error]
    }
    for (const instance of this.#starting)
      this.#blame(instance, thrown?.[0] ?? 'its data() or provide() failed')
    this.#starting.clear()
    if (thrown && this.failed.size === before) this.#fail(outermost, thrown[0])
    return markup
  }

  #blame(culprit: Instance | null, error: unknown): void {
    let instance = culprit
    while (instance && !this.#named.has(instance.type)) instance = instance.parent
    this.#fail(instance?.type, error)
  }

  #fail(component: unknown, error: unknown): void {
    const report = this.#named.get(component)
    if (!report || this.failed.has(component)) return
    this.failed.add(component)
    report(error)
  }
}
